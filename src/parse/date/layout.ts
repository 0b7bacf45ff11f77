import { cached } from "../../base/cache.js";
import { misuse } from "../../base/misuse.js";
import { startOfDay, timeOfDay } from "./calendar.js";
import { type Part, type Token, tokensOf } from "./tokens.js";

/** Reads text as milliseconds since 1970, or gives `NaN`. */
export type DateReader = (text: string) => number;

type Parts = Partial<Record<Part, number>>;

function timeFrom({
  Y: year,
  M: month,
  D: day,
  d: weekday,
  H = 0,
  m,
  s,
  S: milli = 0,
  A: half,
  Z: offset = 0,
}: Parts): number {
  // With no year, 29 February is still a real day, which 1970 lacks.
  const start = startOfDay(year ?? (month === 2 && day === 29 ? 1972 : 1970), month ?? 1, day ?? 1);
  const hour = half ? (H % 12) + (half - 1) * 12 : H;
  // An hour that only the 24-hour clock has must agree with its AM or PM, and a weekday with its date.
  const wrongHalf = (H === 0 || H > 12) && hour !== H;
  const wrongDay = weekday && year && month && day && new Date(start).getUTCDay() + 1 !== weekday;
  return wrongHalf || wrongDay ? NaN : start + timeOfDay(hour, m, s) + milli - offset;
}

function readerFor(source: string, tokens: readonly Token[]): DateReader {
  const pattern = new RegExp(`^${source}$`, "i");
  return (text) => {
    const match = pattern.exec(text);
    const parts: Parts = {};
    const agree = match?.slice(1).every((piece, index) => {
      const [, part, read = Number] = tokens[index] as Token;
      if (!part) return true;
      const number = read(piece);
      parts[part] ??= number;
      // A part that is given twice must agree with itself. `NaN` never does.
      return parts[part] === number;
    });
    return agree ? timeFrom(parts) : NaN;
  };
}

/** The ways to read text in a layout. Throws `TypeError` on a faulty layout. */
export const readersOf: (layout: string) => readonly DateReader[] = /* @__PURE__ */ cached((layout) => {
  const tokens = typeof layout === "string" ? tokensOf(layout) : [];
  if (!tokens.some((token) => token[1])) misuse(`unknown date layout "${layout}"`);
  // Where `YYYYMD` meets `2024111`, the digits are split from the left and from the right, to find an ambiguity.
  const greedy = tokens.map(([pattern]) => `(${pattern})`).join("");
  return [...new Set([greedy, greedy.replaceAll("d?)(\\d", "d??)(\\d")])].map((source) => readerFor(source, tokens));
});
