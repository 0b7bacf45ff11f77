import { kindOf } from "../kind.js";
import { assertBound, Failure, type Parsed } from "./failure.js";
import { isAbsent, trim } from "./input.js";

const MAX_OFFENDERS = 10;
const SURROGATE = /[\ud800-\udfff]/;

/** Control characters, lone surrogates, and whatever else takes no room on screen. */
export const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u;

/** Text as it is: here blank text is a value. */
export function parseText(value: unknown, args?: readonly unknown[]): Parsed<string> {
  if (typeof value === "string") return value || undefined;
  return isAbsent(value) ? undefined : new Failure("text", undefined, args);
}

export function parseTrimmed(value: unknown): Parsed<string> {
  return parseText(typeof value === "string" ? trim(value) : value);
}

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** Gives the count of code points. A `max` of 0 is no limit, as in the Go libraries. */
export function parseLen(value: unknown, min: number, max?: number): Parsed<number> {
  assertBound(min);
  assertBound(max ?? 0);
  if (typeof value !== "string" || !value) return parseText(value, [min]) as Failure | undefined;
  // A code point is two units at most, so far longer text need not be counted.
  const count = max && value.length > 2 * max ? Number.POSITIVE_INFINITY : countCodePoints(value);
  if (count < min) return new Failure("lenLonger", { min });
  return max && count > max ? new Failure("lenShorter", { max }) : count;
}

export function parseUtf8(value: unknown): Parsed<string> {
  const text = parseText(value);
  return typeof text === "string" && /[\0\p{Cs}]/u.test(text) ? new Failure("utf8") : text;
}

function assertPattern(pattern: RegExp): void {
  if (kindOf(pattern) !== "RegExp") throw new TypeError("fieldtally: a pattern must be a RegExp");
}

/** An invisible character would say nothing in a message, or would reorder it, so it goes by its number. */
function nameOf(char: string): string {
  return INVISIBLE.test(char) ? `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}` : char;
}

export function parseContains(value: unknown, allowed: RegExp): Parsed<string> {
  assertPattern(allowed);
  const text = parseText(value);
  if (typeof text !== "string") return text;
  // The pattern must consume the character: `/[a-z]*/` "matches" anything, and `/[😀]/` half of any emoji.
  const everywhere = new RegExp(allowed, `${allowed.flags.replace(/[gy]/g, "")}g`);
  const characters: string[] = [];
  for (const char of new Set(text)) {
    if (char.replace(everywhere, "") && characters.push(nameOf(char)) === MAX_OFFENDERS) break;
  }
  return characters.length ? new Failure("contains", { characters }) : text;
}

export function parseMatch(value: unknown, pattern: RegExp): Parsed<string> {
  assertPattern(pattern);
  const text = parseText(value);
  if (typeof text !== "string") return text;
  try {
    // Unlike `test`, `search` neither reads nor moves `lastIndex`.
    if (text.search(pattern) >= 0) return text;
  } catch {
    // Huge text can exhaust the engine's backtracking stack.
  }
  return new Failure("match");
}
