export const DAY = 86_400_000;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const FEBRUARY = 2;

// The calendar repeats after 400 years.
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

const OFFSET = /(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?:?(?<seconds>\d\d)?/;

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Milliseconds from 1970 to a day's start in UTC, if there is such a day. */
export function startOfDay(year: number, month: number, day: number): number | undefined {
  const length = month === FEBRUARY && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];
  if (length === undefined || day < 1 || day > length) return undefined;
  // A cycle later and back again, since `Date.UTC` reads years below 100 as 19xx.
  return Date.UTC(year + CYCLE_YEARS, month - 1, day) - CYCLE_DAYS * DAY;
}

/** Milliseconds since midnight, if there is such a time. */
export function timeOfDay(hour: number, minute: number, second: number): number | undefined {
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  return ((hour * 60 + minute) * 60 + second) * 1000;
}

/** The milliseconds of an offset such as `+05:30`, if it is in range. Text that holds none, such as `Z`, is UTC. */
export function readOffset(text: string): number | undefined {
  const { sign, hours = 0, minutes = 0, seconds = 0 } = OFFSET.exec(text)?.groups ?? {};
  const size = timeOfDay(Number(hours), Number(minutes), Number(seconds));
  if (size === undefined) return undefined;
  return sign === "-" ? -size : size;
}

/** The milliseconds of a fraction such as `.5`. Finer digits are cut, since rounding could reach the next day. */
export function readFraction(text: string): number {
  return Number(text.slice(1, 4).padEnd(3, "0"));
}
