import { misuse } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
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

function fold(entry: Entry): string {
  const text = trim(`${entry}`).toLowerCase();
  // By way of upper case, since lower case alone joins neither `ß` with `ss` nor `σ` with `ς`.
  return /[^ -~]/.test(text) ? text.normalize("NFD").toUpperCase().toLowerCase() : text;
}

function readChoice(
  value: unknown,
  list: readonly Entry[],
  code: "include" | "text",
  options?: Message | ChoiceOptions,
): Parsed<Entry> {
  if (!Array.isArray(list)) misuse("a list must be an array");
  if (typeof value === "bigint" || Number.isFinite(value)) return value as Entry;
  const text = readText(value, code);
  const sanitize = (options as ChoiceOptions | undefined)?.sanitize;
  if (typeof text !== "string" || !sanitize) return text;
  return trim([sanitize].flat().reduce((result, step) => step(result), text)) || undefined;
}

function findEntry<E extends Entry>(choice: Entry, list: readonly E[]): E | undefined {
  if (list.includes(choice as E)) return choice as E;
  const folded = fold(choice);
  return list.find((entry) => fold(entry) === folded);
}

export function parseInclude<E extends Entry>(
  value: unknown,
  list: readonly E[],
  options?: Message | ChoiceOptions,
): Parsed<E> {
  const choice = readChoice(value, list, "include", options);
  if (choice === undefined || (choice instanceof Failure && choice.code !== "include")) return choice;
  // An entry with padding of its own is still an exact match for the text as it was sent.
  if (list.includes(value as E) && !(options as ChoiceOptions | undefined)?.sanitize) return value as E;
  const entry = choice instanceof Failure ? undefined : findEntry(choice, list);
  return entry ?? new Failure("include", { allowed: list.map(toParam) });
}

export function parseExclude(value: unknown, list: readonly Entry[], options?: Message | ChoiceOptions): Parsed<Entry> {
  const choice = readChoice(value, list, "text", options);
  if (choice === undefined || choice instanceof Failure) return choice;
  const entry = findEntry(choice, list);
  return entry === undefined ? choice : new Failure("exclude", { entry: toParam(entry) });
}
