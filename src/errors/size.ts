import { show } from "../messages/wording.js";
import type { Issue } from "./issue.js";

/** The most bytes that one UTF-16 unit takes in any format: `%E2%82%AC` in a JSON Pointer. */
const WORST_BYTES = 9;
/** The quotes and comma that a language puts around each item of a list. */
const LIST_ITEM_BYTES = 8;

// Brackets are not among these, since a user's key may hold them.
const KEPT_IN_POINTERS = /[\w.-]+/g;
const NEVER_ESCAPED = /[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}"&'<>\\]+/gu;
const ASCII = /\p{ASCII}+/gu;

function countOthers(text: string, runs: RegExp): number {
  return text.replace(runs, "").length;
}

/** Outside a pointer, an escape such as `\u001b` or `&quot;` takes six bytes, and UTF-8 up to three. */
function bytesOfText(text: string): number {
  return text.length + 5 * countOthers(text, NEVER_ESCAPED) + 2 * countOthers(text, ASCII);
}

function worstBytesOf(text: string): number {
  return WORST_BYTES * text.length;
}

function sizeOfWording({ message, params }: Issue, measure: (text: string) => number): number {
  let size = measure(message);
  for (const name in params) {
    const param = params[name];
    if (!Array.isArray(param)) size += measure(show(param));
    else for (const item of param) size += measure(show(item)) + LIST_ITEM_BYTES;
  }
  return size;
}

/** The most bytes that an issue's key, message and params take in a reply. */
export function sizeOf(issue: Issue): number {
  const { key } = issue;
  return key.length + (WORST_BYTES - 1) * countOthers(key, KEPT_IN_POINTERS) + sizeOfWording(issue, bytesOfText);
}

/** At least `sizeOf`, and found without reading the text. */
export function roughSizeOf(issue: Issue): number {
  return worstBytesOf(issue.key) + sizeOfWording(issue, worstBytesOf);
}
