import { startOfDay, timeOfDay } from "./calendar.js";
import type { Parts, Token } from "./token.js";

const DEFAULT_YEAR = 1970;
const DEFAULT_LEAP_YEAR = 1972;

function dayOf({ year, month, day, weekday }: Parts): number | undefined {
  const isLeapDay = month === 2 && day === 29;
  const start = startOfDay(year ?? (isLeapDay ? DEFAULT_LEAP_YEAR : DEFAULT_YEAR), month ?? 1, day ?? 1);
  const isWholeDate = year !== undefined && month !== undefined && day !== undefined;
  if (start === undefined || weekday === undefined || !isWholeDate) return start;
  return new Date(start).getUTCDay() + 1 === weekday ? start : undefined;
}

function clockOf({ hour = 0, minute = 0, second = 0, half }: Parts): number | undefined {
  const hourOf24 = half === undefined ? hour : half + (hour % 12);
  // An hour that only the 24-hour clock has must agree with its AM or PM.
  const fitsEitherHalf = hour >= 1 && hour <= 12;
  if (!fitsEitherHalf && hourOf24 !== hour) return undefined;
  return timeOfDay(hourOf24, minute, second);
}

export function hasTime({ hour, minute, second, millisecond, half }: Parts): boolean {
  return (hour ?? minute ?? second ?? millisecond ?? half) !== undefined;
}

/** What the calendar and clock show, in milliseconds as if they stood in UTC, if there is such a day and time. */
export function wallTimeOf(parts: Parts): number | undefined {
  const day = dayOf(parts);
  const time = clockOf(parts);
  if (day === undefined || time === undefined) return undefined;
  return day + time + (parts.millisecond ?? 0);
}

const DAY_PARTS: readonly unknown[] = ["year", "month", "day", "weekday", undefined];

/** Whether a layout names an instant, and not only a day. */
export function hasTimeToken(tokens: readonly Token[]): boolean {
  return tokens.some(({ part }) => !DAY_PARTS.includes(part));
}
