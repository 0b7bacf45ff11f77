export const DAY = 86_400_000;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const FEBRUARY = 2;

const DAYS_FROM_MARCH_0000_TO_1970 = 719_468;

const OFFSET = /(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?:?(?<seconds>\d\d)?/;

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Milliseconds from 1970 to a day's start in UTC, if there is such a day. */
export function startOfDay(year: number, month: number, day: number): number | undefined {
  const length = month === FEBRUARY && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];
  if (length === undefined || day < 1 || day > length) return undefined;
  // Years are counted from March, so that a leap day is the last of its year. `Date.UTC` is slower, and reads 99 as 1999.
  const years = month > FEBRUARY ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  // From March on, each five months have 153 days.
  const daysBeforeMonth = Math.floor((153 * ((month + 9) % 12) + 2) / 5);
  return (years * 365 + leapDays + daysBeforeMonth + day - 1 - DAYS_FROM_MARCH_0000_TO_1970) * DAY;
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
