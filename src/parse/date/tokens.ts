import { misuse } from "../../base/misuse.js";
import { timeOfDay } from "./calendar.js";

/** The first letter of our token for it: year, month, day, weekday, hour, minute, second, millisecond, PM, offset. */
export type Part = "Y" | "M" | "D" | "d" | "H" | "m" | "s" | "S" | "A" | "Z";

/** A pattern, and for all but literal text the part that it gives and how to read it (`NaN`: out of range). */
export type Token = readonly [pattern: string, part?: Part, read?: (text: string) => number];

const ONE_OR_TWO = "\\d\\d?";
const TWO = "\\d\\d";
const MONTHS = "january february march april may june july august september october november december";
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday";

/** Names are counted from 1. */
function named(list: string, part: Part, length?: number): Token {
  const names = list.split(" ").map((name) => name.slice(0, length));
  return [names.join("|"), part, (text) => names.indexOf(text.toLowerCase()) + 1];
}

const hour12 = (text: string): number => (+text >= 1 && +text <= 12 ? +text : NaN);

// Finer digits are cut, since rounding could reach the next day.
const fraction = (text: string): number => +text.slice(1, 4).padEnd(3, "0");

const offset = (text: string): number =>
  (text[0] === "-" ? -1 : 1) * timeOfDay(...(text.match(/\d\d/g) ?? []).map(Number));

const ANY_FRACTION: Token = ["(?:[.,]\\d+)?", "S", fraction];

/** By our name, and then by its name in Go's reference time. */
const TOKENS: [ours: string, go: string, ...Token][] = [
  ["YYYY", "2006", "\\d{4}", "Y"],
  // The pivot of POSIX and Go.
  ["YY", "06", TWO, "Y", (text) => +text + (+text < 69 ? 2000 : 1900)],
  ["MMMM", "January", ...named(MONTHS, "M")],
  ["MMM", "Jan", ...named(MONTHS, "M", 3)],
  ["MM", "01", TWO, "M"],
  ["M", "1", ONE_OR_TWO, "M"],
  ["DD", "02", TWO, "D"],
  ["D", "2", ONE_OR_TWO, "D"],
  ["", "_2", " ?\\d\\d?", "D"],
  ["dddd", "Monday", ...named(WEEKDAYS, "d")],
  ["ddd", "Mon", ...named(WEEKDAYS, "d", 3)],
  ["HH", "", TWO, "H"],
  ["H", "15", ONE_OR_TWO, "H"],
  ["hh", "03", TWO, "H", hour12],
  ["h", "3", ONE_OR_TWO, "H", hour12],
  ["mm", "04", TWO, "m"],
  ["", "4", ONE_OR_TWO, "m"],
  ["ss", "05", TWO, "s"],
  ["", "5", ONE_OR_TWO, "s"],
  ["SSS", "", "\\d{3}", "S"],
  ["A", "PM", ...named("am pm", "A")],
  ["Z", "", "Z|[+-]\\d\\d:?\\d\\d", "Z", offset],
  // Other abbreviations are ambiguous: IST is India, Ireland and Israel.
  ["", "MST", "UTC|GMT", "Z", offset],
];

// Each captures a token. Whatever else they match is literal.
const OURS = /(([A-SU-Za-z])\2*)|\[[^\]]*\]|./gs;
const GO =
  /(January|Monday|(?:Jan|Mon)(?![a-z])|MST|PM|pm|2006|002|__2|_2(?!006)|15|0[1-6]|[1-5]|[Z-]07(?::00:00|0000|:?00)?|[.,](?:0+|9+)(?!\d)|YY)|./gs;

function literal(text: string): Token {
  // A no-break space will do too: browsers put a narrow one before "PM".
  return [text.replace(/[^\w ]/g, "\\$&").replace(/ /g, "[ \\xa0\\u202f]")];
}

/** Go's fractions and offsets, which come in too many spellings to list. */
function spelt(name: string): Token | undefined {
  const digits = name.slice(1).replace(/\d/g, "\\d");
  if (/^[Z-]0/.test(name)) return [`${name[0] === "Z" ? "Z|" : ""}[+-]${digits}`, "Z", offset];
  if (name[1] === "9") return ANY_FRACTION;
  return /^[.,]/.test(name) ? [`[.,]${digits}`, "S", fraction] : undefined;
}

/** Splits a layout of either style. Throws `TypeError` on a token that it does not know. */
export function tokensOf(layout: string): Token[] {
  const go = /\d/.test(layout);
  const tokens = [...layout.matchAll(go ? GO : OURS)].map(([text, name]) => {
    if (!name) return literal(text.replace(/^\[(.*)\]$/s, "$1"));
    const listed = TOKENS.find((names) => names[+go] === name.replace("pm", "PM"))?.slice(2) as Token | undefined;
    return listed ?? spelt(name) ?? misuse(`unknown token "${name}" in the date layout "${layout}"`);
  });
  // Go reads a fraction after the seconds even where the layout shows none.
  const adds = go && !tokens.some((token) => token[1] === "S");
  return tokens.flatMap((token) => (adds && token[1] === "s" ? [token, ANY_FRACTION] : [token]));
}
