import { isFile, kindOf } from "../base/kind.js";
import { refusePromise } from "../base/misuse.js";
import type { Segment } from "../errors/path.js";
import { type FieldName, isObject, nameOf } from "./names.js";

const STANDARD = "~standard";

export function hasMethod(value: unknown): value is { validate(): unknown } {
  return typeof (value as { validate?: unknown } | undefined)?.validate === "function";
}

export function isLeaf(value: object): boolean {
  return ArrayBuffer.isView(value) || isFile(value) || ["Date", "String"].includes(kindOf(value));
}

/** Whether the walk enters a value. A Standard Schema is no data, unless it also checks itself. */
export function isData(value: unknown): value is object {
  if (!isObject(value)) return false;
  // Asked first, since a strict proxy throws when a name that it lacks is read.
  if (!(STANDARD in value) || !hasMethod(value[STANDARD])) return true;
  // The `validate(input)` of a Joi or Yup schema checks its argument.
  return hasMethod(value) && value.validate.length === 0;
}

/** A promise that nobody awaited would pass for valid data. */
export function refuseUnawaited(value: unknown): void {
  if (!hasMethod(value)) refusePromise(value, "data to validate, which you must await first,");
}

/** Whether a value only holds data. Any other object may keep promises as its own state, at any depth. */
export function isContainer(value: object): boolean {
  return !hasMethod(value) && (Array.isArray(value) || ["Map", "Set"].includes(kindOf(value)));
}

/** Each item, entry or property, with its segment of a path. */
export function* childrenOf(value: object, fieldName: FieldName): Iterable<[Segment, unknown]> {
  const kind = kindOf(value);
  let index = 0;
  if (Array.isArray(value) || kind === "Set") {
    for (const item of value as Iterable<unknown>) yield [index++, item];
  } else if (kind === "Map") {
    for (const [key, item] of value as Map<unknown, unknown>) {
      // An object has no text to go by, so its position stands for it.
      yield [typeof key === "number" ? key : Object(key) === key ? index : String(key), item];
      index++;
    }
  } else if (!isLeaf(value)) {
    for (const property of Object.keys(value)) {
      const name = nameOf(property, value, fieldName);
      if (name === undefined) continue;
      const child = (value as Record<string, unknown>)[property];
      if (property === STANDARD && hasMethod(child)) continue;
      yield [name, child];
    }
  }
}
