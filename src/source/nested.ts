import { kindOf } from "../base/kind.js";
import { assertBound } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Failure, type Parsed } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { readForm, type Source, submittedIndices } from "./form.js";

/** The options of `list`. */
export interface ListOptions extends MessageOptions {
  /** The fewest items. With 1 or more, an absent list is an error. */
  min?: number | undefined;
  /** The most items, tested before any item. 0 is a real bound. */
  max?: number | undefined;
}

/** An object, `FormData` or `URLSearchParams` as something to read fields from. */
export function parseRecord(value: unknown): Parsed<Source> {
  const kind = kindOf(value);
  try {
    // On a hostile proxy `instanceof` throws here, and not in the caller.
    if (kind === "Object" && !(value instanceof Failure)) return value as Source;
    if (kind === "FormData" || kind === "URLSearchParams") return readForm((value as FormData).entries());
  } catch {
    // It only claimed to be one of those.
  }
  // A form cannot say whether `price[12]` is an item of a list or a property.
  const indices = submittedIndices(value);
  if (indices) return Object.fromEntries(indices.map((index, position) => [index, (value as unknown[])[position]]));
  return isAbsent(value) ? undefined : new Failure("object");
}

/** The items as a new array. */
export function parseList(value: unknown, options?: Message | ListOptions): Parsed<unknown[]> {
  const min = (options as ListOptions | undefined)?.min ?? 0;
  const max = (options as ListOptions | undefined)?.max ?? Infinity;
  assertBound(min);
  assertBound(max);
  if (isAbsent(value)) return min > 0 ? new Failure("listMin", { min }) : undefined;
  try {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (items.length > max) return new Failure("listMax", { max });
    return items.length < min ? new Failure("listMin", { min }) : [...items];
  } catch {
    // A getter or proxy threw.
    return new Failure("invalid");
  }
}
