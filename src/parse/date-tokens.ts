import { milliseconds, offsetOf } from "./calendar.js";

export type Part = "year" | "month" | "day" | "weekday" | "hour" | "minute" | "second" | "milli" | "pm" | "offset";

/** One piece of a layout: the text that it takes, and what that says (`NaN` where it is out of range). */
export type Token = readonly [part: Part, pattern: string, read: (text: string) => number];

/** A layout in order. A string is a pattern for literal text. */
export type Piece = Token | string;

export const ONE_OR_TWO = "\\d{1,2}";
const TWO = "\\d\\d";
const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

function named(part: Part, list: string, first: number, length?: number): Token {
  const names = list.split(" ").map((name) => name.slice(0, length));
  return [part, names.join("|"), (text) => names.indexOf(text.toLowerCase()) + first];
}

const hour12 = (text: string): number => (Number(text) >= 1 && Number(text) <= 12 ? Number(text) : Number.NaN);
const fraction = (text: string): number => milliseconds(text.replace(/\D/, ""));

const TOKENS: Record<string, Token> = {
  YYYY: ["year", "\\d{4}", Number],
  // The pivot of POSIX and Go.
  YY: ["year", TWO, (text) => Number(text) + (Number(text) < 69 ? 2000 : 1900)],
  MMMM: named("month", MONTHS, 1),
  MMM: named("month", MONTHS, 1, 3),
  MM: ["month", TWO, Number],
  M: ["month", ONE_OR_TWO, Number],
  DD: ["day", TWO, Number],
  D: ["day", ONE_OR_TWO, Number],
  dddd: named("weekday", WEEKDAYS, 0),
  ddd: named("weekday", WEEKDAYS, 0, 3),
  HH: ["hour", TWO, Number],
  H: ["hour", ONE_OR_TWO, Number],
  hh: ["hour", TWO, hour12],
  h: ["hour", ONE_OR_TWO, hour12],
  mm: ["minute", TWO, Number],
  ss: ["second", TWO, Number],
  SSS: ["milli", "\\d{3}", Number],
  A: named("pm", "am pm", 0),
  Z: ["offset", "Z|[+-]\\d\\d:?\\d\\d", offsetOf],
};

/** Go's reference time, as our token where we have one. */
const GO_TOKENS: Record<string, string | Token> = {
  2006: "YYYY",
  "06": "YY",
  January: "MMMM",
  Jan: "MMM",
  "01": "MM",
  1: "M",
  "02": "DD",
  2: "D",
  _2: ["day", " ?\\d{1,2}", Number],
  Monday: "dddd",
  Mon: "ddd",
  15: "H",
  "03": "hh",
  3: "h",
  "04": "mm",
  4: ["minute", ONE_OR_TWO, Number],
  "05": "ss",
  5: ["second", ONE_OR_TWO, Number],
  PM: "A",
  pm: "A",
  // Other abbreviations are ambiguous: IST is India, Ireland and Israel.
  MST: ["offset", "UTC|GMT", offsetOf],
};

const GO_PIECES =
  /January|Monday|(?:Jan|Mon)(?![a-z])|MST|PM|pm|2006|002|__2|_2(?!006)|15|0[1-6]|[1-5]|[Z-]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)|YY|./gs;
const ANY_FRACTION: Token = ["milli", "(?:[.,]\\d+)?", fraction];

function literal(text: string): string {
  // Any kind of space will do: browsers put a narrow no-break one before "PM".
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(" ", "[ \\xa0\\u2009\\u202f]");
}

function unknownToken(token: string, layout: string): never {
  throw new TypeError(`fieldtally: unknown token "${token}" in the date layout "${layout}"`);
}

function goPiece(text: string, layout: string): Piece {
  const token = GO_TOKENS[text];
  if (token) return typeof token === "string" ? (TOKENS[token] as Token) : token;
  if (text.length === 1) return literal(text);
  if (/^[.,]9/.test(text)) return ANY_FRACTION;
  if (/^[.,]0/.test(text)) return ["milli", `[.,]\\d{${text.length - 1}}`, fraction];
  if (!/^[Z-]/.test(text)) unknownToken(text, layout);
  return ["offset", `${text[0] === "Z" ? "Z|" : ""}[+-]${text.slice(1).replace(/\d/g, "\\d")}`, offsetOf];
}

function goPieces(layout: string): Piece[] {
  const pieces = (layout.match(GO_PIECES) as string[]).map((text) => goPiece(text, layout));
  if (pieces.some((piece) => piece[0] === "milli")) return pieces;
  // Go reads a fraction after the seconds even where the layout shows none.
  return pieces.flatMap((piece) => (piece[0] === "second" ? [piece, ANY_FRACTION] : [piece]));
}

/** Splits a layout of either style. Throws `TypeError` on a token that it does not know. */
export function piecesOf(layout: string): Piece[] {
  if (/\d/.test(layout)) return goPieces(layout);
  return Array.from(layout.matchAll(/\[([^\]]*)\]|([A-SU-Za-z])\2*|./gs), ([text, quoted, letter]) =>
    letter ? (TOKENS[text] ?? unknownToken(text, layout)) : literal(quoted ?? text),
  );
}
