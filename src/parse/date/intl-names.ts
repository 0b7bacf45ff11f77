import { asciiDigits } from "../digits.js";
import { assertLocale } from "../locale.js";
import type { NameToken, Width } from "./token.js";

/** One spelling of a month or a weekday. */
export interface Name {
  part: NameToken["part"];
  text: string;
  value: number;
}

// In any year, the first days of the months fall on all seven weekdays.
const SAMPLE_YEAR = 2001;

/** A name changes with what stands beside it: Russian has `март`, but `3 марта`. Some locale needs each of these. */
function contextsOf(width: Width): Intl.DateTimeFormatOptions[] {
  const wholeDate = { month: width, day: "numeric", year: "numeric" } as const;
  return [
    { month: width },
    { month: width, year: "numeric" },
    { month: width, day: "numeric" },
    { weekday: width },
    { weekday: width, day: "numeric" },
    wholeDate,
    { ...wholeDate, weekday: width },
    width === "long" ? { dateStyle: "full" } : { ...wholeDate, weekday: "long" },
  ];
}

/** A few formats, as one of Scottish Gaelic, show the week's year. On those, `formatToParts` aborts Node 20's process. */
function showsWeekYear(format: Intl.DateTimeFormat): boolean {
  const inFirstWeekOfNextYear = Date.UTC(SAMPLE_YEAR, 11, 31);
  return asciiDigits(format.format(inFirstWeekOfNextYear)).includes(`${SAMPLE_YEAR + 1}`);
}

function namesIn(context: Intl.DateTimeFormatOptions, locale: string, width: Width): Name[] {
  const format = new Intl.DateTimeFormat(locale, { ...context, calendar: "gregory", timeZone: "UTC" });
  if (showsWeekYear(format)) return [];
  const names: Name[] = [];
  for (let month = 1; month <= 12; month++) {
    const date = new Date(Date.UTC(SAMPLE_YEAR, month - 1));
    for (const { type: part, value: text } of format.formatToParts(date)) {
      if (part !== "month" && part !== "weekday") continue;
      if (part in context && context[part] !== width) continue;
      const value = part === "month" ? month : date.getUTCDay() + 1;
      names.push({ part, text, value });
      // Of the Japanese `3月`, only the digit is marked as the month.
      const standsAlone = Object.keys(context).every((key) => key === part);
      if (standsAlone) names.push({ part, text: format.format(date), value });
    }
  }
  return names;
}

/** The Gregorian months and the weekdays, as `Intl` writes them. Throws `TypeError` on a locale that it does not know. */
export function intlNames(locale: string, width: Width): Name[] {
  assertLocale(locale, Intl.DateTimeFormat);
  return contextsOf(width).flatMap((context) => namesIn(context, locale, width));
}
