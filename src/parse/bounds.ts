import { timeOf } from "../kind.js";
import { assertBound, Failure, type Parsed, toParam } from "./failure.js";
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

function between(value: unknown, min: Numeric | undefined, max: Numeric | undefined): Parsed<Numeric> {
  const number = typeof value === "bigint" ? value : parseNumber(value);
  if (number === undefined) return undefined;
  if (number instanceof Failure) return new Failure(number.code, number.params, [min ?? max]);
  if (min !== undefined && number < min) return new Failure("rangeHigher", { min: toParam(min) });
  if (max !== undefined && number > max) return new Failure("rangeLower", { max: toParam(max) });
  return number;
}

/** A `max` of 0 is no limit, as in the Go libraries, unless a negative `min` shows that it is meant. */
export function parseRange(value: unknown, min: Numeric, max?: Numeric): Parsed<Numeric> {
  assertBound(min);
  assertBound(max ?? 0);
  return between(value, min, max || min < 0 ? (max ?? undefined) : undefined);
}

export function parseBound(value: unknown, side: "min" | "max", bound: Numeric | Date): Parsed<Numeric | Date> {
  if (typeof bound !== "object") {
    assertBound(bound);
    return side === "min" ? between(value, bound, undefined) : between(value, undefined, bound);
  }
  const limit = timeOf(bound);
  assertBound(limit);
  if (isAbsent(value)) return undefined;
  const time = timeOf(value);
  if (side === "min" ? time >= limit : time <= limit) return value as Date;
  const shown = bound.toISOString().replace("T00:00:00.000Z", "");
  if (Number.isNaN(time)) return new Failure("invalid", undefined, [shown]);
  return new Failure(side === "min" ? "dateLater" : "dateEarlier", { [side]: shown });
}
