import { misuse } from "../base/misuse.js";
import type { Message } from "../messages/types.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { type FixedPoint, isLess, toFixedPoint, widen, writeFixedPoint } from "./fixed-point.js";
import type { NumberOptions } from "./number.js";
import { type Notation, readNumeral } from "./numeral.js";
import { optionsOf } from "./options.js";
import { type Separators, separatorsOf } from "./separators.js";

/** The options of `decimal`. */
export interface DecimalOptions extends NumberOptions {
  /** How many digits follow the point. Fewer are padded with zeros, and more are an error. */
  places?: number | undefined;
  /** The lowest value allowed: a number, a bigint, or text such as `"0.01"`. */
  min?: number | bigint | string | undefined;
  /** The highest value allowed. 0 is a real bound. */
  max?: number | bigint | string | undefined;
}

type Limit = NonNullable<DecimalOptions["min"]>;

const DECIMAL: Notation = { code: "number", pattern: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/ };
const MAX_PLACES = 100;
const CENT_PLACES = 2;
/** A float keeps any 15 digits, and not every 16. */
const FLOAT_DIGITS = 15;

function assertPlaces(places: number): void {
  if (Number.isInteger(places) && places >= 0 && places <= MAX_PLACES) return;
  misuse(`places must be a whole number from 0 to ${MAX_PLACES}`);
}

function assertLimit(limit: Limit): void {
  if (typeof limit === "bigint" || Number.isFinite(limit)) return;
  if (typeof limit === "string" && DECIMAL.pattern.test(limit)) return;
  misuse('a bound of decimal must be a finite number, or text like "0.01"');
}

function readAmount(value: unknown, separators: Separators | undefined): Parsed<FixedPoint> {
  if (typeof value === "bigint" || Number.isFinite(value)) return toFixedPoint(value as bigint | number);
  const numeral = readNumeral(value, DECIMAL, separators);
  return typeof numeral === "string" ? toFixedPoint(numeral) : numeral;
}

/** Whether `JSON.parse` may have changed a digit of the number within its first `places`. */
function mayBeRounded(number: number, amount: FixedPoint, places: number): boolean {
  if (Number.isInteger(number)) return !Number.isSafeInteger(number);
  // A large `.09` arrives as `.1`, so cents count even where they do not show.
  const shown = Math.max(amount.places, CENT_PLACES);
  return Math.abs(number) >= 10 ** (FLOAT_DIGITS - Math.min(shown, places));
}

export function parseDecimal(value: unknown, options?: Message | DecimalOptions): Parsed<string> {
  const { places, locale, min, max } = optionsOf(options);
  assertPlaces(places ?? 0);
  const lowest = min === -Infinity ? undefined : min;
  const highest = max === Infinity ? undefined : max;
  assertLimit(lowest ?? 0);
  assertLimit(highest ?? 0);
  const amount = readAmount(value, separatorsOf(locale));
  if (amount === undefined || amount instanceof Failure) return amount;

  if (places != null && amount.places > places) return new Failure("decimalPlaces", { max: places });
  if (typeof value === "number" && mayBeRounded(value, amount, places ?? CENT_PLACES)) {
    return new Failure("numberTooLarge");
  }
  if (lowest != null && isLess(amount, toFixedPoint(lowest)))
    return new Failure("rangeHigher", { min: toParam(lowest) });
  if (highest != null && isLess(toFixedPoint(highest), amount))
    return new Failure("rangeLower", { max: toParam(highest) });
  return writeFixedPoint(widen(amount, places ?? 0));
}
