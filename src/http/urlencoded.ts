import { Charset, decodeBody } from "./charset.js";

// Whole runs, since Shift_JIS and its like leave the second byte of a character unescaped where that is a letter.
const ASCII_RUN = /\p{ASCII}+/gu;
const ESCAPE = /%([\da-f]{2})/gi;

function bytesOf(run: string): Uint8Array {
  const binary = run.replace(ESCAPE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return new Uint8Array(binary.length).map((_, position) => binary.charCodeAt(position));
}

function unescapeText(text: string, charset: Charset): string {
  return text
    .replaceAll("+", " ")
    .replace(ASCII_RUN, (run) => (run.includes("%") ? charset.decode(bytesOf(run)) : run));
}

/** A urlencoded form. The platform's parsers know only UTF-8, and put U+FFFD in the place of any other byte. */
export function parseUrlencoded(bytes: Uint8Array, declared: Charset): FormData {
  const { text, charset } = decodeBody(bytes, declared);
  // Nothing writes escapes in UTF-16: a page or file in it has them in UTF-8.
  const ofEscapes = charset.isUtf16 ? new Charset() : charset;
  const form = new FormData();
  for (const pair of text.split("&")) {
    if (!pair) continue;
    const [name = ""] = pair.split("=", 1);
    form.append(unescapeText(name, ofEscapes), unescapeText(pair.slice(name.length + 1), ofEscapes));
  }
  return form;
}
