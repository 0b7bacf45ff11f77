import { isPlainObject, kindOf, timeOf, UNREADABLE } from "../kind.js";
import { Failure } from "./failure.js";
import { isAbsent } from "./input.js";

/** Whether a value is its type's zero value, or an empty collection. */
export function isZero(value: unknown): boolean {
  if (!value || isAbsent(value)) return true;
  if (typeof value !== "object") return false;
  const kind = kindOf(value);
  if (kind === "Array") return (value as unknown[]).length === 0;
  if (kind === "Map" || kind === "Set") return (value as Set<unknown>).size === 0;
  if (kind === "Date") return Number.isNaN(timeOf(value));
  return isPlainObject(value) && Object.keys(value).length === 0;
}

/** What a form would send as `"0"` or `"false"`. */
function isAnswer(value: unknown): boolean {
  return value === 0 || value === false || value === 0n;
}

export function parsePresent<T>(value: T): T | Failure {
  if (isAbsent(value)) return new Failure("required");
  return typeof value === "object" && kindOf(value) === UNREADABLE ? new Failure("invalid") : value;
}

/** @param raw Lets `0` and `false` pass as their text does, so that a chain treats JSON and forms alike. */
export function parseRequired<T>(value: T, raw = false): T | Failure {
  if (typeof value !== "object") return isZero(value) && !(raw && isAnswer(value)) ? new Failure("required") : value;
  try {
    const missing = Array.isArray(value) ? !value.some((item) => item || (raw && isAnswer(item))) : isZero(value);
    return missing ? new Failure("required") : parsePresent(value);
  } catch {
    // A getter or proxy threw.
    return new Failure("invalid");
  }
}
