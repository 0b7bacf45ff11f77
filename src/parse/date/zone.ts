import { cached } from "../../base/cache.js";
import { misuse } from "../../base/misuse.js";
import { DAY, readOffset } from "./calendar.js";

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number;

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

/** The first instant at which the zone's clocks show `midnight` or later. */
export function firstInstant(zone: Zone, midnight: number): number {
  let before = midnight - Math.max(zone(midnight - DAY), zone(midnight + DAY));
  if (before + zone(before) === midnight) return before;
  let after = midnight - Math.min(zone(midnight - DAY), zone(midnight + DAY));
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (middle + zone(middle) < midnight) before = middle;
    else after = middle;
  }
  return after;
}
