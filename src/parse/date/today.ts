import { firstInstantFrom, zoneOf } from "./zone.js";

/**
 * The first instant of the current day in a zone, UTC by default: what `date` gives for today's date under the same
 * `timeZone`. As a bound, write `min(today)` or `min(() => today("Europe/Madrid"))`.
 */
export function today(timeZone?: string): Date {
  const now = Date.now();
  if (timeZone === undefined) return new Date(midnightBefore(now));
  const zone = zoneOf(timeZone);
  return new Date(firstInstantFrom(midnightBefore(now + zone(now)), zone));
}

function midnightBefore(time: number): number {
  return new Date(time).setUTCHours(0, 0, 0, 0);
}
