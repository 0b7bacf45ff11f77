import fc from "fast-check";
import { today, Validator } from "fieldtally";
import { Temporal } from "temporal-polyfill";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../support/table.js";

const LOCAL = "YYYY-MM-DDTHH:mm";
const HOUR = 3_600_000;

test.each([
  ["Europe/Madrid", "2025-07-04T14:30", undefined, "2025-07-04T12:30Z"],
  ["Europe/Madrid", "2025-03-30T02:30", "earlier", "2025-03-30T00:30Z"],
  ["Europe/Madrid", "2025-03-30T02:30", "later", "2025-03-30T01:30Z"],
  ["Europe/Madrid", "2025-10-26T02:30", "earlier", "2025-10-26T00:30Z"],
  ["Europe/Madrid", "2025-10-26T02:30", "later", "2025-10-26T01:30Z"],
  ["Europe/Madrid", "2025-03-30T02:30+05", undefined, "2025-03-29T21:30Z"],
  ["Europe/Madrid", "2025-03-30T02:30Z", undefined, "2025-03-30T02:30Z"],
  // Local mean time, 14 minutes and 44 seconds behind.
  ["Europe/Madrid", "0000-01-01T00:00", undefined, "0000-01-01T00:14:44Z"],
  ["Europe/Madrid", "0099-12-31", undefined, "0099-12-31T00:14:44Z"],
  // Midnight is skipped, skipped from 23:30, and repeated.
  ["America/Sao_Paulo", "2017-10-15", "earlier", "2017-10-15T03:00Z"],
  ["America/Toronto", "1919-03-31", undefined, "1919-03-31T04:30Z"],
  ["America/Havana", "2024-11-03", "later", "2024-11-03T04:00Z"],
  // The whole day is skipped.
  ["Pacific/Apia", "2011-12-30", "earlier", "2011-12-29T10:00Z"],
  ["Pacific/Apia", "2011-12-30", "later", "2011-12-30T10:00Z"],
])("in %s, %s (%s) is %s", (timeZone, text, disambiguation, instant) => {
  const { value } = run("date", text, ["YYYY-MM-DD", LOCAL, `${LOCAL}Z`], { timeZone, disambiguation });
  expect(value).toEqual(new Date(instant));
});

test.each([
  ["Europe/Madrid", "2025-03-30T02:30", LOCAL, "does not exist in Europe/Madrid, since the clocks skip it"],
  ["Europe/Madrid", "2025-10-26T02:30", LOCAL, "occurs twice in Europe/Madrid, since the clocks go back"],
  ["Pacific/Apia", "2011-12-30", undefined, "does not exist in Pacific/Apia, since the clocks skip it"],
  // One reading is skipped, which does not show that the other was meant.
  [
    "America/New_York",
    "03/09/2025 02:30",
    ["DD/MM/YYYY HH:mm", "MM/DD/YYYY HH:mm"],
    "can be read as more than one date",
  ],
])("in %s, %s is refused", (timeZone, text, layout, message) => {
  expect(run("date", text, layout, { timeZone }).messages).toEqual([message]);
});

test("a Date is an instant already", () => {
  expect(run("date", new Date(5), undefined, { timeZone: "Asia/Tokyo" }).value).toEqual(new Date(5));
});

function setClock(now) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(now) });
  onTestFinished(() => vi.useRealTimers());
}

test.each([
  [undefined, "2025-07-04T23:30Z", "2025-07-04"],
  ["Europe/Madrid", "2025-07-04T23:30Z", "2025-07-05"],
  ["America/New_York", "2025-07-04T03:30Z", "2025-07-03"],
  ["America/Sao_Paulo", "2017-10-15T12:00Z", "2017-10-15"],
  ["America/Havana", "2024-11-03T05:30Z", "2024-11-03"],
])("today(%s) at %s is what a plain date gives for %s", (timeZone, now, day) => {
  setClock(now);
  expect(today(timeZone)).toEqual(run("date", day).value);
});

test.each([
  [undefined, "2025-07-04T12:00Z"],
  ["America/New_York", "2025-07-05T03:00Z"],
  ["Pacific/Pago_Pago", "2025-07-04T11:00Z"],
  ["Europe/London", "2025-07-03T23:30Z"],
  ["Asia/Tokyo", "2025-07-03T16:00Z"],
  ["Pacific/Kiritimati", "2025-07-04T09:59Z"],
])("today(%s) as a bound at %s takes today and no other day, read plainly or in that zone", (timeZone, now) => {
  setClock(now);
  const bound = () => today(timeZone);
  for (const options of [undefined, { timeZone }]) {
    const passes = (day) => new Validator().field("k", day).date(undefined, options).min(bound).max(bound).value;
    expect(["2025-07-03", "2025-07-04", "2025-07-05"].filter(passes)).toEqual(["2025-07-04"]);
  }
});

test.each(["America/New_York", "Asia/Tokyo"])("times pass min(today(%s)) from that zone's midnight", (timeZone) => {
  setClock("2025-07-04T12:00Z");
  const check = (time) => {
    const v = new Validator();
    v.field("k", time)
      .date("YYYY-MM-DD HH:mm", { timeZone })
      .min(() => today(timeZone));
    return v.get("k");
  };
  expect(check("2025-07-03 23:59")).toEqual(["must be 2025-07-04 or later"]);
  expect(check("2025-07-04 00:00")).toEqual([]);
});

test.each(["Mars/Olympus", 5, null])("today(%o) throws", (timeZone) => {
  expect(() => today(timeZone)).toThrow(/^fieldtally: .*time zone/);
});

function ours(text, layout, options) {
  const v = new Validator();
  return v.date("k", text, layout, options)?.getTime() ?? v.issues[0].code;
}

function expectSameAsTemporal(wall, timeZone) {
  const text = wall.toString({ fractionalSecondDigits: 3 });
  const earlier = wall.toZonedDateTime(timeZone, { disambiguation: "earlier" });
  const later = wall.toZonedDateTime(timeZone, { disambiguation: "later" });
  const change = earlier.toPlainDateTime().equals(wall) ? "timeRepeated" : "timeSkipped";
  const day = wall.toPlainDate();
  const start = day.toZonedDateTime(timeZone);
  const read = (disambiguation) => ours(text, `${LOCAL}:ss.SSS`, { timeZone, disambiguation });
  expect({
    text,
    strict: read(),
    earlier: read("earlier"),
    later: read("later"),
    start: ours(`${day}`, undefined, { timeZone }),
  }).toEqual({
    text,
    strict: earlier.equals(later) ? earlier.epochMilliseconds : change,
    earlier: earlier.epochMilliseconds,
    later: later.epochMilliseconds,
    start: start.toPlainDate().equals(day) ? start.epochMilliseconds : "timeSkipped",
  });
}

const instants = (min, max) => fc.integer({ min: Date.parse(min), max: Date.parse(max) });
const wallAt = (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO("UTC").toPlainDateTime();

/** The wall times at both edges of the change nearest to an instant, in its middle, and `shift` away from it. */
function aroundChange(instant, timeZone, shift) {
  const from = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZone);
  const change = from.getTimeZoneTransition("next") ?? from.getTimeZoneTransition("previous");
  if (!change) return [];
  const sides = [change.subtract({ milliseconds: 1 }), change];
  const [before, after] = sides.map((side) => change.epochMilliseconds + side.offsetNanoseconds / 1e6);
  return [before - 1, before, after - 1, after, (before + after) / 2, after + shift];
}

test.each(Intl.supportedValuesOf("timeZone").map((timeZone, seed) => [timeZone, seed]))(
  "%s agrees with Temporal",
  (timeZone, seed) => {
    const property = fc.property(
      instants("1880-01-01", "2037-01-01"),
      fc.integer({ min: -30 * HOUR, max: 30 * HOUR }),
      fc.oneof(
        instants("0000-01-01", "0000-12-31"),
        instants("0001-01-01", "0099-12-31"),
        instants("0100-01-01", "9999-12-31"),
      ),
      (instant, shift, anyTime) => {
        for (const time of [anyTime, ...aroundChange(instant, timeZone, shift)])
          expectSameAsTemporal(wallAt(time), timeZone);
      },
    );
    fc.assert(property, { seed, numRuns: 3, unbiased: true });
  },
);

test.each([
  ["Pacific/Apia", "2011-12-01"],
  ["Pacific/Kiritimati", "1994-12-01"],
  ["Pacific/Kwajalein", "1969-09-01"],
  ["America/Juneau", "1867-10-01"],
  ["America/St_Johns", "2006-10-01"],
  ["America/Toronto", "1919-03-01"],
  ["Africa/Monrovia", "1972-01-01"],
  ["Australia/Lord_Howe", "2025-01-01"],
])("the odd change in %s after %s agrees with Temporal", (timeZone, day) => {
  const times = aroundChange(Date.parse(day), timeZone, HOUR);
  expect(times).not.toEqual([]);
  for (const time of times) expectSameAsTemporal(wallAt(time), timeZone);
});

test("a time at midnight UTC is a time, and a plain day is a day", () => {
  vi.useFakeTimers({ now: new Date("2025-07-04T16:00Z") });
  onTestFinished(() => vi.useRealTimers());
  const timeZone = "America/New_York";
  const v = new Validator();
  const bound = () => today(timeZone);
  v.field("zoned", "2025-07-03T20:00").date("YYYY-MM-DDTHH:mm", { timeZone }).min(bound);
  v.field("stamp", "2025-07-03T20:00:00-04:00").dateTime().min(bound);
  v.field("object", new Date("2025-07-04")).dateTime().min(bound);
  v.min("direct", v.dateTime("direct", "2025-07-04T00:00:00Z"), bound);
  v.field("day", "2025-07-04").date().min(bound);
  v.field("layout", "4.7.2025").date("D.M.YYYY").min(bound);
  expect(Object.keys(v.errors)).toEqual(["zoned", "stamp", "object", "direct"]);
});
