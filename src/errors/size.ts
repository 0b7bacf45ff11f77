import { show } from "../messages/wording.js";
import type { Issue } from "./issue.js";

/** The most bytes that one UTF-16 unit takes in any format: `%E2%82%AC` in a JSON Pointer. */
const WORST_BYTES = 9;
/** The same outside a pointer: as an escape such as `&quot;`, and in UTF-8. */
const ESCAPE_BYTES = 6;
const UTF8_BYTES = 3;
/** The quotes and comma that a language puts around each item of a list. */
const LIST_ITEM_BYTES = 8;
/** A param holds an argument of the programmer's, or a few characters of the input. */
const ROUGH_PARAM_BYTES = 200;

// Brackets are not among these, since a user's key may hold them.
const KEPT_IN_POINTERS = /[\w.-]+/g;
const NEVER_ESCAPED = /[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}"&'<>\\]+/gu;
const ASCII = /\p{ASCII}+/gu;

function countOthers(text: string, runs: RegExp): number {
  return text.replace(runs, "").length;
}

function bytesOfText(text: string): number {
  const forEscapes = (ESCAPE_BYTES - 1) * countOthers(text, NEVER_ESCAPED);
  const forUtf8 = (UTF8_BYTES - 1) * countOthers(text, ASCII);
  return text.length + forEscapes + forUtf8;
}

function sizeOfParam(param: unknown): number {
  if (!Array.isArray(param)) return bytesOfText(show(param));
  return param.reduce((size: number, item) => size + bytesOfText(show(item)) + LIST_ITEM_BYTES, 0);
}

/** The most bytes that an issue's key, message and params take in a reply. */
export function sizeOf({ key, message, params }: Issue): number {
  let size = key.length + (WORST_BYTES - 1) * countOthers(key, KEPT_IN_POINTERS) + bytesOfText(message);
  for (const param of Object.values(params)) size += sizeOfParam(param);
  return size;
}

/** A generous guess at `sizeOf`, made without reading any text. */
export function roughSizeOf({ key, message, params }: Issue): number {
  let size = WORST_BYTES * (key.length + message.length);
  for (const name in params) {
    const param = params[name];
    size += ROUGH_PARAM_BYTES * (Array.isArray(param) ? param.length : 1);
  }
  return size;
}
