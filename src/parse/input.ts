import { describeFile } from "../kind.js";
import { MAX_FORMAT_LENGTH } from "../limits.js";
import type { MessageCode } from "../wording.js";
import { Failure, type Parsed } from "./failure.js";

// What pasting leaves behind: white space (which includes the BOM), zero-width characters and direction marks.
const PADDING = /[\s\x85\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

function isPadding(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code <= 32 || code >= 127) && PADDING.test(text.charAt(index));
}

/** Drops padding from both ends. It loops because a pattern anchored at the end takes quadratic time. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text, start)) start++;
  while (start < end && isPadding(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** Whether nothing was sent: nil, blank text, or a file input with no file chosen. */
export function isAbsent(value: unknown): boolean {
  if (typeof value === "string") return trim(value) === "";
  if (value == null) return true;
  const file = typeof value === "object" ? describeFile(value) : undefined;
  return file?.size === 0 && !file.name;
}

/** The first step of every format check: gives trimmed text of bounded length, and fails other types with `code`. */
export function readText(value: unknown, code: MessageCode, max = MAX_FORMAT_LENGTH): Parsed<string> {
  if (typeof value !== "string") return isAbsent(value) ? undefined : new Failure(code);
  if (value.length > max) return new Failure("lenShorter", { max });
  return trim(value) || undefined;
}

/** Writes Arabic-Indic, Persian and full-width digits, full-width punctuation and the minus sign in ASCII. */
export function asciiDigits(text: string): string {
  return text.replace(/[٠-٩۰-۹（）＋-９−]/g, (char) => {
    const code = char.charCodeAt(0);
    if (char === "−") return "-";
    // Both Arabic runs start at a multiple of 16; full-width forms lie at a fixed distance from ASCII.
    return code < 0xff00 ? String(code % 16) : String.fromCharCode(code - 0xfee0);
  });
}
