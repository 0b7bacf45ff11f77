import { readFraction, readOffset, startOfDay, timeOfDay } from "./calendar.js";

export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

const RFC_3339 =
  /^(?<day>\d{4}-\d\d-\d\d)[T ](?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)(?<fraction>\.\d+)?(?<offset>Z|[+-]\d\d:\d\d)$/i;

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

/** Reads text that matches `ISO_DAY`. It goes by character codes so that the fast path of `date` allocates nothing. */
export function readIsoDay(text: string): number | undefined {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  return startOfDay(year, twoDigits(text, 5), twoDigits(text, 8));
}

/** A `Date` has no leap second, so the last millisecond before it stands in. */
function leapSecondAfter(lastSecond: number): number | undefined {
  const wasLeap = LEAP_SECOND_DAYS.some((day) => Date.parse(`${day}T23:59:59Z`) === lastSecond);
  return wasLeap ? lastSecond + 999 : undefined;
}

/** The instant that RFC 3339 text names, if it names one. */
export function readRfc3339(text: string): number | undefined {
  const groups = RFC_3339.exec(text)?.groups;
  if (!groups) return undefined;
  const { day = "", hour, minute, second, fraction = "", offset = "" } = groups;
  const isLeapSecond = second === "60";
  const start = readIsoDay(day);
  const time = timeOfDay(Number(hour), Number(minute), isLeapSecond ? 59 : Number(second));
  const ahead = readOffset(offset);
  if (start === undefined || time === undefined || ahead === undefined) return undefined;
  const instant = start + time - ahead;
  return isLeapSecond ? leapSecondAfter(instant) : instant + readFraction(fraction);
}
