import { timeOf } from "../../base/kind.js";
import { misuse } from "../../base/misuse.js";
import type { Message, MessageOptions } from "../../messages/types.js";
import { Failure, type Parsed } from "../failure.js";
import { readText } from "../input.js";
import { fold } from "./fold.js";
import { ISO_DAY, readIsoDay, readRfc3339 } from "./iso.js";
import { tokensOf } from "./layout.js";
import { wallTimeOf } from "./parts.js";
import { splitsOf } from "./split.js";

/** A date layout such as `DD/MM/YYYY` or Go's `02/01/2006`, or a list of which any may match. */
export type DateLayout = string | readonly string[];

/** The options of `date`. */
export interface DateOptions extends MessageOptions {}

export const ISO_LAYOUT = "YYYY-MM-DD";

function isValidDate(value: unknown): value is Date {
  return typeof value === "object" && !Number.isNaN(timeOf(value));
}

function listOf(layout: DateLayout): string[] {
  const layouts = [layout].flat();
  if (layouts.length > 0 && layouts.every((each) => typeof each === "string")) return layouts;
  return misuse('a date layout must be text such as "DD/MM/YYYY", a list of such texts, or undefined');
}

function parseInLayouts(value: unknown, layouts: readonly string[]): Parsed<Date> {
  // Before the value is looked at, so that a programmer's mistake shows at once.
  const compiled = layouts.map(tokensOf);

  if (isValidDate(value)) return value;
  const text = readText(value, "date");
  if (text instanceof Failure && text.code === "date") return new Failure("date", { layouts });
  if (typeof text !== "string") return text;

  const folded = fold(text);
  const instants = new Set<number>();
  for (const parts of compiled.flatMap((tokens) => splitsOf(folded, tokens))) {
    const wallTime = wallTimeOf(parts);
    if (wallTime !== undefined) instants.add(wallTime - (parts.offset ?? 0));
  }
  if (instants.size > 1) return new Failure("ambiguousDate", { layouts });
  const [instant] = instants;
  return instant === undefined ? new Failure("date", { layouts }) : new Date(instant);
}

export function parseDate(value: unknown, given?: DateLayout, _options?: Message | DateOptions): Parsed<Date> {
  const layout = given ?? ISO_LAYOUT;
  // A fast path: nearly every date that is checked, and the benchmark's, is plain text in the default layout.
  if (layout === ISO_LAYOUT && typeof value === "string" && ISO_DAY.test(value)) {
    const start = readIsoDay(value);
    return start === undefined ? new Failure("date", { layouts: [layout] }) : new Date(start);
  }
  return parseInLayouts(value, listOf(layout));
}

export function parseDateTime(value: unknown): Parsed<Date> {
  if (isValidDate(value)) return value;
  const text = readText(value, "dateTime");
  if (typeof text !== "string") return text;
  const instant = readRfc3339(text);
  return instant === undefined ? new Failure("dateTime") : new Date(instant);
}
