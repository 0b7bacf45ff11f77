import { readFraction, readOffset } from "./calendar.js";
import type { Part, PartToken, Token } from "./token.js";

/** A way to write layouts. */
export interface Style {
  /** Matches each piece of a layout in turn: a token's `name`, `quoted` text, or one literal character. */
  pieces: RegExp;
  tokenFor(name: string): Token | undefined;
  /** The names of the two tokens that are easily taken for each other. */
  month: string;
  minute: string;
}

const ONE_OR_TWO_DIGITS = /^\d\d?/;
const TWO_DIGITS = /^\d\d/;

// As in POSIX and Go, two digits mean 1969 to 2068.
const PIVOT_YEAR = 69;

function numeric(part: Part, pattern: RegExp): PartToken {
  return { pattern, part, read: (piece) => [Number(piece)] };
}

function hourOf12(pattern: RegExp): PartToken {
  const read = (piece: string): number[] => [Number(piece)].filter((hour) => hour >= 1 && hour <= 12);
  return { pattern, part: "hour", read };
}

function fraction(pattern: RegExp): PartToken {
  return { pattern, part: "millisecond", read: (piece) => [readFraction(piece.trim())] };
}

function offset(pattern: RegExp): PartToken {
  return { pattern, part: "offset", read: (piece) => [readOffset(piece)].filter((size) => size !== undefined) };
}

function readShortYear(piece: string): number[] {
  const year = Number(piece);
  return [year + (year < PIVOT_YEAR ? 2000 : 1900)];
}

const YEAR = numeric("year", /^\d{4}/);
const SHORT_YEAR: PartToken = { pattern: TWO_DIGITS, part: "year", read: readShortYear };
const HALF: PartToken = {
  pattern: /^ ?[AP](?:M|\. ?M\.?)/,
  part: "half",
  read: (piece) => [piece.includes("P") ? 12 : 0],
};
/** `SSS` after a point or comma. A browser leaves out the zeros at its end. */
export const SHORT_FRACTION: PartToken = {
  pattern: /^\d{1,3}/,
  part: "millisecond",
  read: (piece) => [readFraction(`.${piece}`)],
};
export const ANY_FRACTION: PartToken = fraction(/^(?:[.,]\d+)?/);
export const SPACED_FRACTION: PartToken = fraction(/^ ?(?:[.,]\d+)?/);

/** Go's `MST` on its own. Other names are ambiguous: IST is India, Ireland and Israel. */
export const UTC_NAME: PartToken = offset(/^(?:UTC|GMT)/);

/** Go's `MST` beside a numeric offset: `CET`, `Europe/Madrid`, `GMT+5:30`, or `+0545` for a zone that has no name. */
export const ANY_ZONE_NAME: Token = {
  pattern: /^(?:\p{L}[\p{L}\p{M}/_-]*(?:[+-]\d\d?(?::?\d\d)?)?|[+-]\d\d(?::?\d\d)?)/u,
};

const LETTER_TOKENS = new Map<string, Token>([
  ["YYYY", YEAR],
  ["YY", SHORT_YEAR],
  ["MMMM", { part: "month", width: "long" }],
  ["MMM", { part: "month", width: "short" }],
  ["MM", numeric("month", TWO_DIGITS)],
  ["M", numeric("month", ONE_OR_TWO_DIGITS)],
  ["DD", numeric("day", TWO_DIGITS)],
  ["D", numeric("day", ONE_OR_TWO_DIGITS)],
  ["dddd", { part: "weekday", width: "long" }],
  ["ddd", { part: "weekday", width: "short" }],
  ["HH", numeric("hour", TWO_DIGITS)],
  ["H", numeric("hour", ONE_OR_TWO_DIGITS)],
  ["hh", hourOf12(TWO_DIGITS)],
  ["h", hourOf12(ONE_OR_TWO_DIGITS)],
  ["mm", numeric("minute", TWO_DIGITS)],
  ["ss", numeric("second", TWO_DIGITS)],
  ["SSS", numeric("millisecond", /^\d{3}/)],
  ["A", HALF],
  ["Z", offset(/^(?:Z|[+-]\d\d(?::?\d\d)?)/)],
]);

const GO_TOKENS = new Map<string, Token>([
  ["2006", YEAR],
  ["06", SHORT_YEAR],
  ["January", { part: "month", width: "long" }],
  ["Jan", { part: "month", width: "short" }],
  ["01", numeric("month", TWO_DIGITS)],
  ["1", numeric("month", ONE_OR_TWO_DIGITS)],
  ["02", numeric("day", TWO_DIGITS)],
  ["2", numeric("day", ONE_OR_TWO_DIGITS)],
  ["_2", numeric("day", /^ ?\d\d?/)],
  ["Monday", { part: "weekday", width: "long" }],
  ["Mon", { part: "weekday", width: "short" }],
  ["15", numeric("hour", ONE_OR_TWO_DIGITS)],
  ["03", hourOf12(TWO_DIGITS)],
  ["3", hourOf12(ONE_OR_TWO_DIGITS)],
  ["04", numeric("minute", TWO_DIGITS)],
  ["4", numeric("minute", ONE_OR_TWO_DIGITS)],
  ["05", numeric("second", TWO_DIGITS)],
  ["5", numeric("second", ONE_OR_TWO_DIGITS)],
  ["PM", HALF],
  ["pm", HALF],
  ["-07", offset(/^[+-]\d\d/)],
  ["-0700", offset(/^[+-]\d{4}/)],
  ["-070000", offset(/^[+-]\d{6}/)],
  ["-07:00", offset(/^[+-]\d\d:\d\d/)],
  ["-07:00:00", offset(/^[+-]\d\d:\d\d:\d\d/)],
  ["Z07", offset(/^(?:Z|[+-]\d\d)/)],
  ["Z0700", offset(/^(?:Z|[+-]\d{4})/)],
  ["Z070000", offset(/^(?:Z|[+-]\d{6})/)],
  ["Z07:00", offset(/^(?:Z|[+-]\d\d:\d\d)/)],
  ["Z07:00:00", offset(/^(?:Z|[+-]\d\d:\d\d:\d\d)/)],
  ["MST", UTC_NAME],
]);

/** Go's `.000` takes as many digits as it has zeros, and `.999` any number or none. */
function goFraction(name: string): Token | undefined {
  if (/^[.,]9/.test(name)) return ANY_FRACTION;
  if (/^[.,]0/.test(name)) return fraction(new RegExp(`^[.,]\\d{${name.length - 1}}`));
  return undefined;
}

// Where two match, the first wins.
const GO_NAMES = [
  "January|Monday|(?:Jan|Mon)(?![a-z])|MST|PM|pm",
  // Caught only to be refused: the day of the year, and the year of the other style.
  "002|__2|YY",
  "2006|_2(?!006)|15|0[1-6]|[1-5]",
  "[Z-]07(?::00:00|0000|:?00)?",
  "[.,](?:0+|9+)(?!\\d)",
];

/** `DD/MM/YYYY`: a name is a run of one letter, other than `T`. */
const LETTER_STYLE: Style = {
  pieces: /(?<name>(?<letter>[A-SU-Za-z])\k<letter>*)|\[(?<quoted>[^\]]*)\]|./gs,
  tokenFor: (name) => LETTER_TOKENS.get(name),
  month: "MM",
  minute: "mm",
};

/** `02/01/2006`: a name is a piece of Go's reference time. */
export const GO_STYLE: Style = {
  pieces: new RegExp(`(?<name>${GO_NAMES.join("|")})|.`, "gs"),
  tokenFor: (name) => GO_TOKENS.get(name) ?? goFraction(name),
  month: "01",
  minute: "04",
};

/** A layout is Go's if it has a digit, or no words but Go's, as `January` has. */
export function styleOf(layout: string): Style {
  const words = layout.match(/[A-Za-z]+/g) ?? [];
  const isGo = /\d/.test(layout) || words.every((word) => GO_TOKENS.has(word));
  return isGo ? GO_STYLE : LETTER_STYLE;
}
