import { isPlainObject, kindOf, timeOf } from "../base/kind.js";
import { isDigits } from "../base/objects.js";
import { isAbsent } from "./input.js";

/** Whether a value is its type's zero value, or an empty collection. */
export function isZero(value: unknown): boolean {
  if (isUnset(value)) return true;
  const kind = kindOf(value);
  if (kind === "Array") return !(value as unknown[]).length;
  if (kind === "Map" || kind === "Set") return !(value as Set<unknown>).size;
  return kind === "Date" ? Number.isNaN(timeOf(value)) : isPlainObject(value) && !Object.keys(value).length;
}

function isUnset(value: unknown): boolean {
  return !value || isAbsent(value);
}

/** Within a list, blank text is a value to `required`, as it is to the text checks and in the Go libraries. */
export function isAbsentItem(item: unknown): boolean {
  return typeof item === "string" ? item === "" : isAbsent(item);
}

function isUnsetItem(item: unknown): boolean {
  return !item || isAbsentItem(item);
}

function isUnsetInputItem(item: unknown): boolean {
  return isAbsentItem(item) || Number.isNaN(item);
}

function isEmptyObject(object: object, isEmptyItem: (item: unknown) => boolean): boolean {
  try {
    // `Object.values` skips holes, of which there may be a billion. The first item usually settles it sooner.
    if (Array.isArray(object)) return isEmptyItem(object[0]) && Object.values(object).every(isEmptyItem);
    if (!isPlainObject(object)) return isZero(object);
    // Body parsers give a list as an object with index keys.
    return Object.keys(object).every((key) => isDigits(key) && isAbsentItem(object[key]));
  } catch {
    // A getter or proxy threw, so nothing can be had from it.
    return true;
  }
}

/** What `required` refuses: a zero value, an empty collection, or a list of only zero values. */
export function isMissing(value: unknown): boolean {
  return typeof value === "object" && value !== null ? isEmptyObject(value, isUnsetItem) : isUnset(value);
}

/** As `isMissing`, but `0` and `false` pass as their text does, so that a chain treats JSON and forms alike. */
export function isMissingInput(value: unknown): boolean {
  if (typeof value === "number") return Number.isNaN(value);
  return typeof value === "object" && value !== null ? isEmptyObject(value, isUnsetInputItem) : isAbsent(value);
}

/** Whether a client said anything, if only `null` or `""`. An empty file input says nothing. */
export function wasSent(value: unknown): boolean {
  return value === null || typeof value === "string" || !isAbsent(value);
}
