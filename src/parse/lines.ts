import { refuseCharacters } from "./characters.js";
import { Failure, type Parsed } from "./failure.js";
import { isAbsent, PADDING, trim } from "./input.js";

const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;
const CONTROL = /\p{Cc}/u;
const CONTROL_BUT_LF_AND_TAB = /(?![\n\t])\p{Cc}/u;
const LONE_SURROGATE = /\p{Cs}/u;
/** What a decoder leaves in place of bytes that it cannot read. */
const REPLACEMENT_CHARACTER = "\u{fffd}";

/** A joiner that shapes the character before it, as at the end of many Malayalam words. */
const SHAPING_JOINER = /(?<=[\p{M}\p{sc=Arabic}])[\u200c\u200d]$/u;

// Shortcuts for the benchmark: one scan shows that most text passes as it stands. It has no padding, nothing that the
// checks below would refuse or change, and no surrogate.
const NOT_PLAIN = "\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\ud800-\\udfff\\ufffd";
const PLAIN_LINE = /* @__PURE__ */ new RegExp(`^(?!${PADDING})[^${NOT_PLAIN}\\t\\n\\u2028\\u2029]+$(?<!${PADDING})`);
const PLAIN_MULTILINE = /* @__PURE__ */ new RegExp(`^(?!${PADDING})[^${NOT_PLAIN}]+$`);

export function isPlainLine(value: unknown): boolean {
  return typeof value === "string" && PLAIN_LINE.test(value);
}

export function isPlainMultiline(value: unknown): boolean {
  return typeof value === "string" && PLAIN_MULTILINE.test(value);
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
