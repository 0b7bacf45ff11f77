import { startOfDay, timeOfDay } from "./calendar.js";

export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

// The year is written out, since V8 is slower with `{4}`.
const RFC_3339 = /^\d\d\d\d-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;
const FRACTION_AT = "YYYY-MM-DDTHH:mm:ss.".length;
const OFFSET_LENGTH = "+HH:mm".length;

/** The days that ended with a leap second, in UTC. */
const LEAP_SECOND_DAYS = [
  "1972-06-30",
  "1972-12-31",
  "1973-12-31",
  "1974-12-31",
  "1975-12-31",
  "1976-12-31",
  "1977-12-31",
  "1978-12-31",
  "1979-12-31",
  "1981-06-30",
  "1982-06-30",
  "1983-06-30",
  "1985-06-30",
  "1987-12-31",
  "1989-12-31",
  "1990-12-31",
  "1992-06-30",
  "1993-06-30",
  "1994-06-30",
  "1995-12-31",
  "1997-06-30",
  "1998-12-31",
  "2005-12-31",
  "2008-12-31",
  "2012-06-30",
  "2015-06-30",
  "2016-12-31",
];

const ZERO = 48;

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - ZERO) * 10 + (text.charCodeAt(at + 1) - ZERO);
}

/** Reads text that starts as `ISO_DAY` does. It goes by character codes so that the fast path of `date` allocates nothing. */
export function readIsoDay(text: string): number | undefined {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  return startOfDay(year, twoDigits(text, 5), twoDigits(text, 8));
}

/** A `Date` has no leap second, so the last millisecond before it stands in. */
function leapSecondAfter(lastSecond: number): number | undefined {
  const wasLeap = LEAP_SECOND_DAYS.some((day) => Date.parse(`${day}T23:59:59Z`) === lastSecond);
  return wasLeap ? lastSecond + 999 : undefined;
}

/** The milliseconds of a fraction that ends before `end`. Finer digits are cut, since rounding could reach the next day. */
function millisecondsBefore(text: string, end: number): number {
  let milliseconds = 0;
  for (let at = FRACTION_AT; at < FRACTION_AT + 3; at++) {
    milliseconds = milliseconds * 10 + (at < end ? text.charCodeAt(at) - ZERO : 0);
  }
  return milliseconds;
}

/** The instant that RFC 3339 text names, if it names one. It is read by position, since groups cost more than all else. */
export function readRfc3339(text: string): number | undefined {
  if (!RFC_3339.test(text)) return undefined;
  const last = text[text.length - 1];
  const isUtc = last === "Z" || last === "z";
  const offsetAt = text.length - (isUtc ? 1 : OFFSET_LENGTH);
  const offset = isUtc ? 0 : timeOfDay(twoDigits(text, offsetAt + 1), twoDigits(text, offsetAt + 4), 0);
  const second = twoDigits(text, 17);
  const isLeapSecond = second === 60;
  const start = readIsoDay(text);
  const time = timeOfDay(twoDigits(text, 11), twoDigits(text, 14), isLeapSecond ? 59 : second);
  if (start === undefined || time === undefined || offset === undefined) return undefined;

  const instant = start + time + (text[offsetAt] === "-" ? offset : -offset);
  return isLeapSecond ? leapSecondAfter(instant) : instant + millisecondsBefore(text, offsetAt);
}
