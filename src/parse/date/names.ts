import { fold } from "./fold.js";
import { anyOf, type Part, type PartToken } from "./token.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

function nameToken(part: Part, names: readonly string[]): PartToken {
  const folded = names.map(fold);
  return { pattern: anyOf(folded), part, read: (piece) => [folded.indexOf(piece) + 1] };
}

const abbreviate = (name: string): string => name.slice(0, 3);

export const LONG_MONTH = nameToken("month", MONTHS);
export const SHORT_MONTH = nameToken("month", MONTHS.map(abbreviate));
export const LONG_WEEKDAY = nameToken("weekday", WEEKDAYS);
export const SHORT_WEEKDAY = nameToken("weekday", WEEKDAYS.map(abbreviate));
