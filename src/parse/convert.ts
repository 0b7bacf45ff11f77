import { kindOf, refusePromise, timeOf, UNREADABLE } from "../kind.js";
import { Failure } from "./failure.js";

function isUnusable(result: unknown): boolean {
  if (typeof result !== "object") return result === undefined || Number.isNaN(result);
  const kind = kindOf(result);
  return kind === UNREADABLE || (kind === "Date" && Number.isNaN(timeOf(result)));
}

/** Runs a programmer's parser. What it throws is not shown, since that often quotes the input. */
export function parseConverted<T>(value: T, parse: (value: T) => unknown): unknown {
  if (typeof parse !== "function") throw new TypeError("fieldtally: convert() takes a function");
  let result: unknown;
  try {
    result = parse(value);
  } catch {
    return new Failure("invalid");
  }
  refusePromise(result, "convert() cannot wait, so await it in the schema");
  return isUnusable(result) ? new Failure("invalid") : result;
}
