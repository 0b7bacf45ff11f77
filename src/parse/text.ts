import { kindOf } from "../base/kind.js";
import { assertBound, misuse } from "../base/misuse.js";
import { Failure, type Parsed } from "./failure.js";
import { isAbsent, trim } from "./input.js";

const MAX_OFFENDERS = 10;

/** Control characters, lone surrogates, and whatever else takes no room on screen (DI is "default ignorable"). */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{DI}]/u;

/** Text as it is: here blank text is a value. */
export function parseText(value: unknown, argument?: unknown): Parsed<string> {
  if (typeof value === "string") return value || undefined;
  return isAbsent(value) ? undefined : new Failure("text", undefined, argument);
}

export function parseTrimmed(value: unknown): Parsed<string> {
  return parseText(typeof value === "string" ? trim(value) : value);
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** Gives the text. A `max` of 0 is no limit, as in the Go libraries. */
export function parseLen(value: unknown, min: number, max?: number): Parsed<string> {
  assertBound(min);
  assertBound(max ?? 0);
  const text = parseText(value, min);
  if (typeof text !== "string") return text;
  // A code point is one unit or two, so counting matters only near a bound.
  const { length } = text;
  const count = length < 2 * min || (max && length > max && length <= 2 * max) ? countCodePoints(text) : length;
  if (count < min) return new Failure("lenLonger", { min });
  return max && count > max ? new Failure("lenShorter", { max }) : text;
}

export function parseUtf8(value: unknown): Parsed<string> {
  const text = parseText(value);
  return typeof text === "string" && /[\0\p{Cs}]/u.test(text) ? new Failure("utf8") : text;
}

function parseTextFor(pattern: RegExp, value: unknown): Parsed<string> {
  return kindOf(pattern) === "RegExp" ? parseText(value) : misuse("a pattern must be a RegExp");
}

/** An invisible character would say nothing in a message, or would reorder it, so it goes by its number. */
function nameOf(char: string): string {
  return INVISIBLE.test(char) ? `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}` : char;
}

export function parseContains(value: unknown, allowed: RegExp): Parsed<string> {
  const text = parseTextFor(allowed, value);
  if (typeof text !== "string") return text;
  // The pattern must consume the character: `/[a-z]*/` "matches" anything, and `/[😀]/` half of any emoji.
  const everywhere = new RegExp(allowed, `${allowed.flags.replace(/[gy]/g, "")}g`);
  const offenders = [...new Set(text)].filter((char) => char.replace(everywhere, ""));
  return offenders.length
    ? new Failure("contains", { characters: offenders.slice(0, MAX_OFFENDERS).map(nameOf) })
    : text;
}

export function parseMatch(value: unknown, pattern: RegExp): Parsed<string> {
  const text = parseTextFor(pattern, value);
  try {
    // Unlike `test`, `search` neither reads nor moves `lastIndex`.
    if (typeof text !== "string" || text.search(pattern) >= 0) return text;
  } catch {
    // Huge text can exhaust the engine's backtracking stack.
  }
  return new Failure("match");
}
