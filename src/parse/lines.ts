import { refuseCharacters } from "./characters.js";
import { Failure, type Parsed } from "./failure.js";
import { isAbsent, trim } from "./input.js";

const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;
const CONTROL = /\p{Cc}/u;
const CONTROL_BUT_LF_AND_TAB = /(?![\n\t])\p{Cc}/u;
const LONE_SURROGATE = /\p{Cs}/u;
/** What a decoder leaves in place of bytes that it cannot read. */
const REPLACEMENT_CHARACTER = "\u{fffd}";

/** A joiner that shapes the character before it, as at the end of many Malayalam words. */
const SHAPING_JOINER = /(?<=[\p{M}\p{sc=Arabic}])[\u200c\u200d]$/u;

// Whatever the checks below would refuse or change, and every surrogate.
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: those are what they look for.
const NOT_PLAIN_IN_LINE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffd]/;
const NOT_PLAIN_IN_MULTILINE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffd]/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above.

// Shortcuts for the benchmark: one scan shows that most text passes as it stands.

export function isPlainLine(value: unknown): boolean {
  return typeof value === "string" && value !== "" && !NOT_PLAIN_IN_LINE.test(value) && trim(value) === value;
}

export function isPlainMultiline(value: unknown): boolean {
  return typeof value === "string" && !isAbsent(value) && !NOT_PLAIN_IN_MULTILINE.test(value);
}

function trimButJoiner(text: string): string {
  const trimmed = trim(text);
  if (trimmed === text) return text;
  const start = text.indexOf(trimmed);
  const withNext = text.slice(start, start + trimmed.length + 1);
  return SHAPING_JOINER.test(withNext) ? withNext : trimmed;
}

function refuseDamage(text: string, control: RegExp): Failure | undefined {
  if (text.includes(REPLACEMENT_CHARACTER)) return new Failure("encoding");
  if (LONE_SURROGATE.test(text)) return new Failure("utf8");
  if (!control.test(text)) return undefined;
  return refuseCharacters(text, (character) => control.test(character));
}

export function parseLine(value: unknown): Parsed<string> {
  if (isPlainLine(value)) return value as string;
  if (isAbsent(value)) return undefined;
  if (typeof value !== "string") return new Failure("text");
  const text = trimButJoiner(value);
  if (LINE_BREAK.test(text)) return new Failure("line");
  return refuseDamage(text, CONTROL) ?? text;
}

export function parseMultiline(value: unknown): Parsed<string> {
  if (isPlainMultiline(value)) return value as string;
  if (isAbsent(value)) return undefined;
  if (typeof value !== "string") return new Failure("text");
  // A form is sent with CR LF for each line break, which `maxlength` counted as one character.
  const text = value.replace(/\r\n?/g, "\n");
  return refuseDamage(text, CONTROL_BUT_LF_AND_TAB) ?? text;
}
