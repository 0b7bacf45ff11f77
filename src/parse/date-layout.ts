import { cached } from "./cache.js";
import { startOfDay, timeOfDay } from "./calendar.js";
import { ONE_OR_TWO, type Part, type Piece, piecesOf, type Token } from "./date-tokens.js";

/** Reads text as milliseconds since 1970, or gives `NaN`. */
export type DateReader = (text: string) => number;

type Parts = Partial<Record<Part, number>>;

function hourOf({ hour = 0, pm }: Parts): number {
  if (pm === undefined) return hour;
  // An hour that only the 24-hour clock has must agree with its AM or PM.
  if (hour === 0 || hour > 12) return hour > 12 === (pm === 1) ? hour : Number.NaN;
  return (hour % 12) + pm * 12;
}

function timeFrom(parts: Parts): number {
  const { month = 1, day = 1, minute = 0, second = 0, milli = 0, offset = 0, weekday } = parts;
  // With no year, 29 February is still a real day, which 1970 lacks.
  const start = startOfDay(parts.year ?? (month === 2 && day === 29 ? 1972 : 1970), month, day);
  const dated = parts.year !== undefined && parts.month !== undefined && parts.day !== undefined;
  if (dated && weekday !== undefined && new Date(start).getUTCDay() !== weekday) return Number.NaN;
  return start + timeOfDay(hourOf(parts), minute, second) + milli - offset;
}

function readerFor(source: string, tokens: readonly Token[]): DateReader {
  const pattern = new RegExp(`^${source}$`, "i");
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return Number.NaN;
    const parts: Parts = {};
    for (const [index, [part, , read]] of tokens.entries()) {
      const number = read(match[index + 1] as string);
      // A part that is given twice must agree with itself. `NaN` never does.
      if ((parts[part] ?? number) !== number) return Number.NaN;
      parts[part] = number;
    }
    return timeFrom(parts);
  };
}

/** Where `YYYYMD` meets `2024111`, each way to split the digits is a reading of its own, so that none is guessed. */
function sourcesOf(pieces: readonly Piece[]): string[] {
  let sources = [""];
  for (const [index, piece] of pieces.entries()) {
    const loose = piece[1] === ONE_OR_TWO && pieces[index + 1]?.[1]?.startsWith("\\d");
    const patterns = typeof piece === "string" ? [piece] : loose ? ["(\\d)", "(\\d\\d)"] : [`(${piece[1]})`];
    sources = sources.flatMap((source) => patterns.map((pattern) => source + pattern));
  }
  return sources;
}

/** The ways to read text in a layout. Throws `TypeError` on a faulty layout. */
export const readersOf: (layout: string) => readonly DateReader[] = /* @__PURE__ */ cached((layout) => {
  const pieces = typeof layout === "string" ? piecesOf(layout) : [];
  const tokens = pieces.filter((piece) => typeof piece !== "string");
  // Each loose token doubles the readings, and no date has more than five of them.
  if (!tokens.length || tokens.length > 12) throw new TypeError(`fieldtally: "${layout}" is not a date layout`);
  return sourcesOf(pieces).map((source) => readerFor(source, tokens));
});
