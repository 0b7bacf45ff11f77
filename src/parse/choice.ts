import { misuse } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { BEYOND_ASCII } from "./characters.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { readText, trim } from "./input.js";
import { isOptionalList, optionsOf } from "./options.js";

/** What the list of `include` or `exclude` may hold. */
export type Choice = string | number | bigint;

/** What `exclude` returns for input of type `V`. Text is trimmed, so a literal type does not survive. */
export type Allowed<V> = unknown extends V ? Choice : V extends string ? string : Extract<V, Choice>;

/** The options of `include` and `exclude`. */
export interface ChoiceOptions extends MessageOptions {
  /** Applied in order to the trimmed text before it is compared. */
  sanitize?: ((text: string) => string) | readonly ((text: string) => string)[] | undefined;
}

type Sanitize = ChoiceOptions["sanitize"];

const DOTTED_I = "i\u0307";

/** The form in which entries are compared. */
function fold(entry: Choice): string {
  const text = trim(`${entry}`).toLowerCase();
  if (!BEYOND_ASCII.test(text)) return text;
  // By way of upper case, since lower case alone joins neither `ß` with `ss` nor `σ` with `ς`.
  const folded = text.normalize("NFD").toUpperCase().toLowerCase();
  // That makes an `i` of the Turkish `ı`, but leaves the dot of `İ` behind it.
  return folded.replaceAll(DOTTED_I, "i");
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function assertArguments(list: readonly Choice[], sanitize: Sanitize): void {
  if (!Array.isArray(list)) misuse("a list must be an array");
  if (!sanitize || isFunction(sanitize)) return;
  if (!isOptionalList(sanitize, isFunction)) misuse("sanitize must be a function or an array of functions");
}

/** The entries of each rule's list by their folded form. A chain's list may change, and so is folded for each value. */
const foldedLists = /* @__PURE__ */ new WeakMap<readonly Choice[], Map<string, Choice>>();

/** Checks and folds the list of a rule, which is written once. */
export function prepareChoices(list: readonly Choice[]): void {
  for (const entry of list) {
    if (typeof entry === "string" || typeof entry === "number" || typeof entry === "bigint") continue;
    misuse("include() and exclude() take a list of texts and numbers; for others there are boolean() and nullable()");
  }
  // Of two that fold alike, the first is kept.
  foldedLists.set(list, new Map(list.map((entry) => [fold(entry), entry] as const).reverse()));
}

function readChoice(value: unknown, code: "include" | "text", sanitize: Sanitize): Parsed<Choice> {
  if (typeof value === "bigint" || Number.isFinite(value)) return value as Choice;
  const text = readText(value, code);
  if (typeof text !== "string" || !sanitize) return text;
  const sanitized = [sanitize].flat().reduce((result, step) => step(result), text);
  if (sanitized && typeof sanitized !== "string") misuse("sanitize must return text");
  return trim(sanitized) || undefined;
}

function findEntry<E extends Choice>(choice: Choice, list: readonly E[]): E | undefined {
  if (list.includes(choice as E)) return choice as E;
  const folded = fold(choice);
  const byFolded = foldedLists.get(list);
  return byFolded ? (byFolded.get(folded) as E | undefined) : list.find((entry) => fold(entry) === folded);
}

function notIncluded(list: readonly Choice[]): Failure {
  return new Failure("include", { allowed: list.map(toParam) });
}

export function parseInclude<E extends Choice>(
  value: unknown,
  list: readonly E[],
  options?: Message | ChoiceOptions,
): Parsed<E> {
  const { sanitize } = optionsOf(options);
  assertArguments(list, sanitize);
  const choice = readChoice(value, "include", sanitize);
  if (choice === undefined) return undefined;
  if (choice instanceof Failure && choice.code !== "include") return choice;
  // An entry with padding of its own is still an exact match for the text as it was sent.
  if (!sanitize && list.includes(value as E)) return value as E;
  if (choice instanceof Failure) return notIncluded(list);
  return findEntry(choice, list) ?? notIncluded(list);
}

export function parseExclude(
  value: unknown,
  list: readonly Choice[],
  options?: Message | ChoiceOptions,
): Parsed<Choice> {
  const { sanitize } = optionsOf(options);
  assertArguments(list, sanitize);
  const choice = readChoice(value, "text", sanitize);
  if (choice === undefined || choice instanceof Failure) return choice;
  const entry = findEntry(choice, list);
  return entry === undefined ? choice : new Failure("exclude", { entry: toParam(entry) });
}
