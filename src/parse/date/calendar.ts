/** Milliseconds from 1970 to a day's start in UTC, or `NaN` where there is no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  // `Date.UTC` reads years below 100 as 19xx. The calendar repeats after 400 years, or 146,097 days.
  return day >= 1 && day <= days ? Date.UTC(year + 400, month - 1, day - 146_097) : NaN;
}

/** Milliseconds since midnight, or `NaN` where there is no such time. */
export function timeOfDay(hour = 0, minute = 0, second = 0): number {
  return hour < 24 && minute < 60 && second < 60 ? ((hour * 60 + minute) * 60 + second) * 1000 : NaN;
}
