import { timeOf } from "../kind.js";
import { milliseconds, offsetOf, startOfDay, timeOfDay } from "./calendar.js";
import { type DateReader, readersOf } from "./date-layout.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

/** A date layout such as `DD/MM/YYYY` or Go's `02/01/2006`, or a list of which any may match. */
export type DateLayout = string | readonly string[];

const ISO_LAYOUT = "YYYY-MM-DD";
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const RFC_3339 = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.(\d+))?(Z|[+-]\d\d:\d\d)$/i;

// The months whose start came after a leap second.
const AFTER_LEAP_SECOND =
  /^(?:(?:19(?:72|8[1235]|9[2347])|201[25])-07|(?:19(?:7[3-9]|8[08]|9[0169])|200[69]|2017)-01)-01T00:00:00/;

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function isoDay(text: string): number {
  return startOfDay(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

// The default layout is nearly every date that is checked, so it skips the general reader.
const ISO_READERS: readonly DateReader[] = [(text) => (ISO_DAY.test(text) ? isoDay(text) : Number.NaN)];

function readersFor(layout: DateLayout): readonly DateReader[] {
  if (layout === ISO_LAYOUT) return ISO_READERS;
  if (!Array.isArray(layout)) return readersOf(layout as string);
  if (!layout.length) throw new TypeError("fieldtally: the list of date layouts is empty");
  return layout.flatMap(readersFor);
}

function refuse(code: "date" | "ambiguousDate", layout: DateLayout): Failure {
  return new Failure(code, { layouts: typeof layout === "string" ? [layout] : [...layout] });
}

function isDate(value: unknown): value is Date {
  return typeof value === "object" && !Number.isNaN(timeOf(value));
}

export function parseDate(value: unknown, given?: DateLayout): Parsed<Date> {
  const layout = given ?? ISO_LAYOUT;
  // Before the value is looked at, so that a faulty layout shows at once.
  const readers = readersFor(layout);
  if (isDate(value)) return value;
  const text = readText(value, "date");
  if (typeof text !== "string") return text?.code === "date" ? refuse("date", layout) : text;
  let found: number | undefined;
  for (const read of readers) {
    const time = read(text);
    if (Number.isNaN(time)) continue;
    if (found !== undefined && found !== time) return refuse("ambiguousDate", layout);
    found = time;
  }
  return found === undefined ? refuse("date", layout) : new Date(found);
}

export function parseDateTime(value: unknown): Parsed<Date> {
  if (isDate(value)) return value;
  const text = readText(value, "dateTime");
  if (typeof text !== "string") return text;
  const [, fraction = "", offset] = RFC_3339.exec(text) ?? [];
  if (!offset) return new Failure("dateTime");
  const second = twoDigits(text, 17);
  const leap = second === 60;
  const time =
    isoDay(text) + timeOfDay(twoDigits(text, 11), twoDigits(text, 14), leap ? 59 : second) - offsetOf(offset);
  if (Number.isNaN(time) || (leap && !AFTER_LEAP_SECOND.test(new Date(time + 1000).toISOString()))) {
    return new Failure("dateTime");
  }
  return new Date(time + (leap ? 999 : milliseconds(fraction)));
}
