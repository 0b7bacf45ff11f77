import { cached } from "../../base/cache.js";
import { misuse } from "../../base/misuse.js";
import { DAY, readOffset } from "./calendar.js";

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number;

/** Which instant to take for a time that the clocks skip or repeat. */
export type Disambiguation = "earlier" | "later";

export type ClockChange = "timeSkipped" | "timeRepeated";

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return misuse(`unknown time zone "${timeZone}"`);
  }
}

const zones = /* @__PURE__ */ cached((timeZone): Zone => {
  const { format } = offsetFormat(timeZone);
  // The text ends in `GMT`, `GMT+05:30` or, for the local mean times of old, `GMT-00:14:44`.
  return (instant) => readOffset(format(instant)) ?? 0;
});

/** Throws `TypeError` on what `Intl` does not know as a zone. */
export function zoneOf(timeZone: unknown): Zone {
  if (typeof timeZone !== "string") misuse('a time zone must be a name such as "Europe/Madrid"');
  return zones(timeZone);
}

/** The instants at which a zone's clocks may show a wall time. They differ only where the clocks change near it. */
function candidatesFor(wallTime: number, zone: Zone): Record<Disambiguation, number> {
  const before = zone(wallTime - DAY);
  const after = zone(wallTime + DAY);
  return { earlier: wallTime - Math.max(before, after), later: wallTime - Math.min(before, after) };
}

/** The instant at which a zone's clocks show a wall time, or why there is not exactly one. */
export function instantOf(wallTime: number, zone: Zone, disambiguation?: Disambiguation): number | ClockChange {
  const candidates = candidatesFor(wallTime, zone);
  const { earlier, later } = candidates;
  if (earlier === later) return earlier;
  const fitsEarlier = earlier + zone(earlier) === wallTime;
  const fitsLater = later + zone(later) === wallTime;
  if (fitsEarlier !== fitsLater) return fitsEarlier ? earlier : later;
  if (disambiguation) return candidates[disambiguation];
  return fitsEarlier ? "timeRepeated" : "timeSkipped";
}

/** The first instant at which a zone's clocks show `midnight` or later. */
export function firstInstantFrom(midnight: number, zone: Zone): number {
  const hasBegun = (instant: number): boolean => instant + zone(instant) >= midnight;
  let { earlier, later } = candidatesFor(midnight, zone);
  if (hasBegun(earlier)) return earlier;
  // The clocks may jump over midnight from any time before it, and `Intl` does not tell when.
  while (later - earlier > 1) {
    const middle = Math.floor((earlier + later) / 2);
    if (hasBegun(middle)) later = middle;
    else earlier = middle;
  }
  return later;
}

/** The first instant of a day. A zone that has crossed the date line lacks a whole day, which is then a skipped time. */
export function instantOfDay(midnight: number, zone: Zone, disambiguation?: Disambiguation): number | ClockChange {
  const first = firstInstantFrom(midnight, zone);
  const isSameDay = first + zone(first) < midnight + DAY;
  return isSameDay ? first : instantOf(midnight, zone, disambiguation);
}
