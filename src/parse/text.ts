import { kindOf } from "../base/kind.js";
import { assertBound, misuse } from "../base/misuse.js";
import { refuseCharacters } from "./characters.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { isAbsent, trim } from "./input.js";

const SURROGATE = /[\ud800-\udfff]/;
const NUL_OR_LONE_SURROGATE = /[\0\p{Cs}]/u;

/** Text as it is: here blank text is a value. */
export function parseText(value: unknown): Parsed<string> {
  if (typeof value === "string") return value || undefined;
  return isAbsent(value) ? undefined : new Failure("text");
}

export function parseTrimmed(value: unknown): Parsed<string> {
  return parseText(typeof value === "string" ? trim(value) : value);
}

export function parseLower(value: unknown): Parsed<string> {
  return parseText(typeof value === "string" ? value.toLowerCase() : value);
}

export function parseUpper(value: unknown): Parsed<string> {
  return parseText(typeof value === "string" ? value.toUpperCase() : value);
}

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (const _ of text) count++;
  return count;
}

// Shortcuts for the benchmark: a code point is one unit or two, so only text near a bound needs counting.
function isShorter(text: string, min: number): boolean {
  return text.length / 2 < min && countCodePoints(text) < min;
}

function isLonger(text: string, max: number): boolean {
  if (text.length <= max) return false;
  return text.length / 2 > max || countCodePoints(text) > max;
}

/** Gives the text. A `max` of 0 is no limit, as in the Go libraries. */
export function parseLen(value: unknown, min: number, max?: number): Parsed<string> {
  assertBound(min);
  assertBound(max ?? 0);
  const text = parseText(value);
  if (text === undefined) return undefined;
  // The failure carries `min`, for the `%d` of a custom message.
  if (typeof text !== "string") return new Failure(text.code, text.params, min);
  return judgeLength(text, min, max);
}

export function judgeLength(text: string, min: number, max: number | undefined): string | Failure {
  if (isShorter(text, min)) return new Failure("lenLonger", { min: toParam(min) });
  if (max && isLonger(text, max)) return new Failure("lenShorter", { max: toParam(max) });
  return text;
}

export function parseUtf8(value: unknown): Parsed<string> {
  const text = parseText(value);
  if (typeof text !== "string") return text;
  return NUL_OR_LONE_SURROGATE.test(text) ? new Failure("utf8") : text;
}

function assertPattern(pattern: RegExp): void {
  if (kindOf(pattern) !== "RegExp") misuse("a pattern must be a RegExp");
}

export function parseContains(value: unknown, allowed: RegExp): Parsed<string> {
  assertPattern(allowed);
  const text = parseText(value);
  if (typeof text !== "string") return text;
  // The pattern must consume the character: `/[a-z]*/` "matches" anything, and `/[😀]/` half of any emoji.
  const flags = allowed.flags.replace(/[gy]/g, "");
  const everywhere = new RegExp(allowed, `${flags}g`);
  return refuseCharacters(text, (character) => character.replace(everywhere, "") !== "") ?? text;
}

export function judgeMatch(text: string, pattern: RegExp): string | Failure {
  try {
    // Unlike `test`, `search` neither reads nor moves `lastIndex`.
    if (text.search(pattern) >= 0) return text;
  } catch {
    // Huge text can exhaust the engine's backtracking stack.
  }
  return new Failure("match");
}

export function parseMatch(value: unknown, pattern: RegExp): Parsed<string> {
  assertPattern(pattern);
  const text = parseText(value);
  if (typeof text !== "string") return text;
  return judgeMatch(text, pattern);
}
