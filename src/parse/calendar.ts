const DAY = 86_400_000;

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Milliseconds from 1970 to a day's start in UTC, or `NaN` where there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))) return Number.NaN;
  // `Date.UTC` reads years below 100 as 19xx. The calendar repeats after 400 years, or 146,097 days.
  return Date.UTC(year + 400, month - 1, day) - 146_097 * DAY;
}

/** Milliseconds since midnight, or `NaN` where there is no such time. */
export function timeOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : Number.NaN;
}

/** The digits after the point as milliseconds. Finer ones are cut, since rounding could reach the next day. */
export function milliseconds(fraction: string): number {
  return Number(fraction.slice(0, 3).padEnd(3, "0"));
}

/** An offset such as `+05:30`, `-0800` or `Z` as milliseconds east of UTC, or `NaN` where it is out of range. */
export function offsetOf(text: string): number {
  const [hour = 0, minute = 0, second = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return (text.startsWith("-") ? -1 : 1) * timeOfDay(hour, minute, second);
}
