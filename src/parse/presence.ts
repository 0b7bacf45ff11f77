import { isPlainObject, kindOf, timeOf } from "../base/kind.js";
import { isAbsent, trim } from "./input.js";

/** Whether a value is its type's zero value, or an empty collection. */
export function isZero(value: unknown): boolean {
  if (!value || isAbsent(value)) return true;
  const kind = kindOf(value);
  if (kind === "Array") return !(value as unknown[]).length;
  if (kind === "Map" || kind === "Set") return !(value as Set<unknown>).size;
  return kind === "Date" ? Number.isNaN(timeOf(value)) : isPlainObject(value) && !Object.keys(value).length;
}

function isSet(value: unknown, raw: boolean): boolean {
  return !!value || (raw && (value === 0 || value === false || value === 0n));
}

function isEmptyObject(value: unknown, raw: boolean): boolean {
  try {
    return Array.isArray(value) ? !value.some((item) => isSet(item, raw)) : isZero(value);
  } catch {
    // A getter or proxy threw, so nothing can be had from it.
    return true;
  }
}

/**
 * What `required` refuses.
 * @param raw Lets `0` and `false` pass as their text does, so that a chain treats JSON and forms alike.
 */
export function isMissing(value: unknown, raw: boolean): boolean {
  if (typeof value === "string") return !trim(value);
  return typeof value === "object" ? isEmptyObject(value, raw) : !isSet(value, raw);
}
