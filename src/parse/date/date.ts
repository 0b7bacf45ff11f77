import { timeOf } from "../../base/kind.js";
import type { Message, MessageOptions } from "../../messages/types.js";
import { Failure, type Parsed } from "../failure.js";
import { readText } from "../input.js";
import { startOfDay } from "./calendar.js";
import { type DateReader, readersOf } from "./layout.js";

/** A date layout such as `DD/MM/YYYY` or Go's `02/01/2006`, or a list of which any may match. */
export type DateLayout = string | readonly string[];

/** The options of `date`. */
export interface DateOptions extends MessageOptions {}

export const ISO_LAYOUT = "YYYY-MM-DD";

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

// The default layout is nearly every date that is checked, so it skips the general reader.
const ISO_READERS: readonly DateReader[] = [
  (text) =>
    /^\d{4}-\d\d-\d\d$/.test(text)
      ? startOfDay(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8))
      : NaN,
];

function readersFor(layout: DateLayout): readonly DateReader[] {
  if (layout === ISO_LAYOUT) return ISO_READERS;
  return Array.isArray(layout) && layout.length ? layout.flatMap(readersFor) : readersOf(layout as string);
}

function readDate(value: unknown, code: "date" | "dateTime"): Parsed<string | Date> {
  return typeof value === "string" || Number.isNaN(timeOf(value)) ? readText(value, code) : (value as Date);
}

function refuse(code: "date" | "ambiguousDate", layout: DateLayout): Failure {
  return new Failure(code, { layouts: ([] as string[]).concat(layout) });
}

export function parseDate(value: unknown, given?: DateLayout, _options?: Message | DateOptions): Parsed<Date> {
  const layout = given ?? ISO_LAYOUT;
  // Before the value is looked at, so that a faulty layout shows at once.
  const readers = readersFor(layout);
  const text = readDate(value, "date");
  let found = NaN;
  if (typeof text === "string") {
    for (const read of readers) {
      const time = read(text);
      if (time < found || time > found) return refuse("ambiguousDate", layout);
      if (!Number.isNaN(time)) found = time;
    }
  } else if (!(text instanceof Failure && text.code === "date")) {
    return text;
  }
  return Number.isNaN(found) ? refuse("date", layout) : new Date(found);
}

export function parseDateTime(value: unknown): Parsed<Date> {
  const text = readDate(value, "dateTime");
  if (typeof text !== "string") return text;
  const rfc3339 = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d):(\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;
  const [, day, minute, second, fraction = "", offset] = rfc3339.exec(text) ?? [];
  const leap = second === "60";
  const date = parseDate(
    `${day} ${minute}:${leap ? "59.999" : second + fraction}${offset}`,
    "2006-01-02 15:04:05Z07:00",
  );
  // The first second after each leap second so far.
  const afterLeapSecond =
    /^((19(72|8[1235]|9[2347])|201[25])-07|(19(7[3-9]|8[08]|9[0169])|200[69]|2017)-01)-01T00:00:00/;
  return date instanceof Date && (!leap || afterLeapSecond.test(new Date(+date + 1).toJSON()))
    ? date
    : new Failure("dateTime");
}
