import { timeOf } from "../base/kind.js";
import { assertBound, refusePromise } from "../base/misuse.js";
import { limitOf } from "./date/today.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { isAbsent } from "./input.js";
import { parseNumber } from "./number.js";

/** A number of either kind. */
export type Numeric = number | bigint;

/** What a bound check returns for input of type `V`: a bigint stays one, and text becomes a number. */
export type NumberFrom<V> = unknown extends V ? Numeric : V extends bigint ? bigint : number;

/** What `min` or `max` returns for input of type `V` and a bound of type `B`. */
export type Bounded<V, B> = B extends Date ? Date : NumberFrom<V>;

/** The bounds that can be compared with a value of type `V`. */
export type BoundFor<V> = unknown extends V ? Numeric | Date : V extends Date ? Date : Numeric;

/** A bound of `min` or `max`, or a function that gives it anew for each value. */
export type Bound<B = Numeric | Date> = B | (() => B);

type Side = "min" | "max";

const MIDNIGHT = "T00:00:00.000Z";

/** A failure carries `bound`, for the `%d` of a custom message. */
function readNumeric(value: unknown, bound: Numeric | undefined): Parsed<Numeric> {
  if (typeof value === "bigint" || Number.isFinite(value)) return value as Numeric;
  const number = parseNumber(value);
  return number instanceof Failure ? new Failure(number.code, number.params, bound) : number;
}

function between(value: unknown, min: Numeric | undefined, max: Numeric | undefined): Parsed<Numeric> {
  const number = readNumeric(value, min ?? max);
  if (number === undefined || number instanceof Failure) return number;
  if (min != null && number < min) return new Failure("rangeHigher", { min: toParam(min) });
  if (max != null && number > max) return new Failure("rangeLower", { max: toParam(max) });
  return number;
}

export function parseRange(value: unknown, min: Numeric, max?: Numeric): Parsed<Numeric> {
  assertBound(min);
  assertBound(max ?? 0);
  // A `max` of 0 is no limit, as in the Go libraries, unless a negative `min` shows that it is meant.
  const unlimited = !max && min >= 0;
  return between(value, min, unlimited ? undefined : max);
}

function parseDateBound(value: unknown, side: Side, bound: Date): Parsed<Date> {
  assertBound(timeOf(bound));
  if (isAbsent(value)) return undefined;
  const time = timeOf(value);
  const limit = limitOf(bound, value);
  const within = side === "min" ? time >= limit : time <= limit;
  if (within) return value as Date;

  const shown = bound.toJSON().replace(MIDNIGHT, "");
  if (Number.isNaN(time)) return new Failure("invalid", undefined, shown);
  return side === "min" ? new Failure("dateLater", { min: shown }) : new Failure("dateEarlier", { max: shown });
}

function parseFixedBound(value: unknown, side: Side, bound: Numeric | Date): Parsed<Numeric | Date> {
  if (typeof bound === "object") return parseDateBound(value, side, bound);
  assertBound(bound);
  return side === "min" ? between(value, bound, undefined) : between(value, undefined, bound);
}

function parseBound(value: unknown, side: Side, bound: Bound): Parsed<Numeric | Date> {
  if (typeof bound !== "function") return parseFixedBound(value, side, bound);
  if (isAbsent(value)) return undefined;
  const current = bound();
  refusePromise(current, "a bound");
  return parseFixedBound(value, side, current);
}

/** A shortcut for the benchmark: such a bound, as most are, needs no further look. */
function isPlainNumber(bound: Bound): bound is number {
  return Number.isFinite(bound);
}

export function parseMin(value: unknown, bound: Bound): Parsed<Numeric | Date> {
  return isPlainNumber(bound) ? between(value, bound, undefined) : parseBound(value, "min", bound);
}

export function parseMax(value: unknown, bound: Bound): Parsed<Numeric | Date> {
  return isPlainNumber(bound) ? between(value, undefined, bound) : parseBound(value, "max", bound);
}

export function parseAbove(value: unknown, bound: Numeric): Parsed<Numeric> {
  assertBound(bound);
  const number = readNumeric(value, bound);
  if (number === undefined || number instanceof Failure) return number;
  return number > bound ? number : new Failure("above", { bound: toParam(bound) });
}

export function parseBelow(value: unknown, bound: Numeric): Parsed<Numeric> {
  assertBound(bound);
  const number = readNumeric(value, bound);
  if (number === undefined || number instanceof Failure) return number;
  return number < bound ? number : new Failure("below", { bound: toParam(bound) });
}
