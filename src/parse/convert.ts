import { kindOf, timeOf } from "../base/kind.js";
import { misuse, refusePromise } from "../base/misuse.js";
import { Failure } from "./failure.js";

/** Runs a programmer's parser. What it throws is not shown, since that often quotes the input. */
export function parseConverted<T>(value: T, parse: (value: T) => unknown): unknown {
  if (typeof parse !== "function") misuse("convert() takes a function");
  let result: unknown;
  try {
    result = parse(value);
    // `instanceof` also throws here, and not later, on a hostile proxy.
    const isDate = result instanceof Date || kindOf(result) === "Date";
    if (Number.isNaN(isDate ? timeOf(result) : result)) result = undefined;
  } catch {
    result = undefined;
  }
  refusePromise(result, "the result of convert()");
  return result === undefined ? new Failure("invalid") : result;
}
