import type { Message, MessageOptions } from "../wording.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { readText, trim } from "./input.js";

/** What the list of `include` or `exclude` may hold. */
export type Entry = string | number | bigint;

/** What `exclude` returns for input of type `V`. Text is trimmed, so a literal type does not survive. */
export type Allowed<V> = unknown extends V ? Entry : V extends string ? string : Extract<V, Entry>;

/** The options of `include` and `exclude`. */
export interface ChoiceOptions extends MessageOptions {
  /** Applied in order to the trimmed text before it is compared. */
  sanitize?: ((text: string) => string) | readonly ((text: string) => string)[] | undefined;
}

/** Lower and then upper case, since neither alone joins both `ß` with `ẞ` and `σ` with `ς`. */
function fold(entry: Entry): string {
  return trim(String(entry)).normalize("NFD").toLowerCase().toUpperCase();
}

function readChoice(value: unknown, list: readonly Entry[], options?: Message | ChoiceOptions): Parsed<Entry> {
  if (!Array.isArray(list)) throw new TypeError("fieldtally: include and exclude take an array");
  if (typeof value === "bigint" || Number.isFinite(value)) return value as Entry;
  const text = readText(value, "text");
  const sanitize = typeof options === "object" && options?.sanitize;
  if (typeof text !== "string" || !sanitize) return text;
  return trim([sanitize].flat().reduce((result, step) => step(result), text)) || undefined;
}

function findEntry<E extends Entry>(choice: Entry, list: readonly E[]): E | undefined {
  const exact = list.indexOf(choice as E);
  if (exact >= 0) return list[exact];
  const folded = fold(choice);
  return list.find((entry) => fold(entry) === folded);
}

export function parseInclude<E extends Entry>(
  value: unknown,
  list: readonly E[],
  options?: Message | ChoiceOptions,
): Parsed<E> {
  const choice = readChoice(value, list, options);
  if (choice === undefined) return undefined;
  if (choice instanceof Failure) {
    if (choice.code === "lenShorter") return choice;
  } else {
    // An entry with padding of its own is still an exact match for the text as it was sent.
    const padded = choice !== value && choice === trim(String(value)) && list.includes(value as E);
    const entry = findEntry(padded ? (value as E) : choice, list);
    if (entry !== undefined) return entry;
  }
  return new Failure("include", { allowed: list.map(toParam) });
}

export function parseExclude(value: unknown, list: readonly Entry[], options?: Message | ChoiceOptions): Parsed<Entry> {
  const choice = readChoice(value, list, options);
  if (choice === undefined || choice instanceof Failure) return choice;
  const entry = findEntry(choice, list);
  return entry === undefined ? choice : new Failure("exclude", { entry: toParam(entry) });
}
