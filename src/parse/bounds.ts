import { timeOf } from "../base/kind.js";
import { assertBound } from "../base/misuse.js";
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

function between(value: unknown, min: Numeric | undefined, max?: Numeric): Parsed<Numeric> {
  const number = typeof value === "bigint" ? value : parseNumber(value);
  if (number === undefined) return number;
  if (number instanceof Failure) return new Failure(number.code, number.params, min ?? max);
  if (min != null && number < min) return new Failure("rangeHigher", { min: toParam(min) });
  return max != null && number > max ? new Failure("rangeLower", { max: toParam(max) }) : number;
}

/** A `max` of 0 is no limit, as in the Go libraries, unless a negative `min` shows that it is meant. */
export function parseRange(value: unknown, min: Numeric, max?: Numeric): Parsed<Numeric> {
  assertBound(min);
  assertBound(max ?? 0);
  return between(value, min, max || min < 0 ? max : undefined);
}

function parseDateBound(value: unknown, side: "min" | "max", bound: Date): Parsed<Date> {
  assertBound(timeOf(bound));
  if (isAbsent(value)) return undefined;
  const time = timeOf(value);
  if (side === "min" ? time >= +bound : time <= +bound) return value as Date;
  const shown = bound.toJSON().replace("T00:00:00.000Z", "");
  if (Number.isNaN(time)) return new Failure("invalid", undefined, shown);
  return new Failure(side === "min" ? "dateLater" : "dateEarlier", { [side]: shown });
}

export function parseBound(value: unknown, side: "min" | "max", bound: Numeric | Date): Parsed<Numeric | Date> {
  if (typeof bound === "object") return parseDateBound(value, side, bound);
  assertBound(bound);
  return side === "min" ? between(value, bound) : between(value, undefined, bound);
}
