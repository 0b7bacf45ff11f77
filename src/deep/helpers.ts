import { assertBound } from "../base/misuse.js";
import { createIssue } from "../errors/issue.js";
import { type Place, placeOfKey, placeOfProperty, ROOT } from "../errors/path.js";
import type { HelperMessages, Params } from "../messages/types.js";
import { NO_PARAMS, show, word } from "../messages/wording.js";
import { FieldError } from "./field-error.js";
import { helperMessage } from "./messages.js";
import { hasLen, hasLenBetween, hasMaxLen, hasMinLen, isBlank, isEmpty, isNil } from "./predicates.js";

type FieldOf<T> = keyof T & string;

function unless(
  passed: boolean,
  place: Place,
  code: keyof HelperMessages,
  params: Params = NO_PARAMS,
): FieldError | null {
  return passed ? null : FieldError.of(createIssue(place, code, params, word(helperMessage(code), params)));
}

/** Refuses a nil or empty value. */
export function requireValue(value: unknown): FieldError | null {
  return unless(!isBlank(value), ROOT, "requireValue");
}

/** `requireValue` for one field of `obj`. */
export function requireFieldValue<T extends object>(obj: T, field: FieldOf<T>): FieldError | null {
  return unless(!isBlank(obj[field]), placeOfProperty(field), "requireValue");
}

/** Refuses `null` and `undefined`. */
export function requireNotNil(value: unknown): FieldError | null {
  return unless(!isNil(value), ROOT, "requireNotNil");
}

/** `requireNotNil` for one field of `obj`. */
export function requireFieldNotNil<T extends object>(obj: T, field: FieldOf<T>): FieldError | null {
  return unless(!isNil(obj[field]), placeOfProperty(field), "requireNotNil");
}

/** Refuses an empty value, but not nil. */
export function requireNotEmpty(value: unknown): FieldError | null {
  return unless(!isEmpty(value), ROOT, "requireNotEmpty");
}

/** `requireNotEmpty` for one field of `obj`. */
export function requireFieldNotEmpty<T extends object>(obj: T, field: FieldOf<T>): FieldError | null {
  return unless(!isEmpty(obj[field]), placeOfProperty(field), "requireNotEmpty");
}

/** Demands exactly `length` code points or items. */
export function requireLen(value: unknown, length: number): FieldError | null {
  return unless(hasLen(value, length), ROOT, "requireLen", { length });
}

/** `requireLen` for one field of `obj`. */
export function requireFieldLen<T extends object>(obj: T, field: FieldOf<T>, length: number): FieldError | null {
  return unless(hasLen(obj[field], length), placeOfProperty(field), "requireLen", { length });
}

/** Demands at least `min` code points or items. */
export function requireMinLen(value: unknown, min: number): FieldError | null {
  return unless(hasMinLen(value, min), ROOT, "requireMinLen", { min });
}

/** `requireMinLen` for one field of `obj`. */
export function requireFieldMinLen<T extends object>(obj: T, field: FieldOf<T>, min: number): FieldError | null {
  return unless(hasMinLen(obj[field], min), placeOfProperty(field), "requireMinLen", { min });
}

/** Demands at most `max` code points or items. */
export function requireMaxLen(value: unknown, max: number): FieldError | null {
  return unless(hasMaxLen(value, max), ROOT, "requireMaxLen", { max });
}

/** `requireMaxLen` for one field of `obj`. */
export function requireFieldMaxLen<T extends object>(obj: T, field: FieldOf<T>, max: number): FieldError | null {
  return unless(hasMaxLen(obj[field], max), placeOfProperty(field), "requireMaxLen", { max });
}

/** Demands `min` to `max` code points or items. */
export function requireLenBetween(value: unknown, min: number, max: number): FieldError | null {
  return unless(hasLenBetween(value, min, max), ROOT, "requireLenBetween", { min, max });
}

/** `requireLenBetween` for one field of `obj`. */
export function requireFieldLenBetween<T extends object>(
  obj: T,
  field: FieldOf<T>,
  min: number,
  max: number,
): FieldError | null {
  return unless(hasLenBetween(obj[field], min, max), placeOfProperty(field), "requireLenBetween", { min, max });
}

/** `requireValue` under a key of your choice. */
export function requireField(name: string, value: unknown): FieldError | null {
  return unless(!isBlank(value), placeOfKey(name), "requireValue");
}

function countSpecified<T>(obj: T, fields: readonly FieldOf<T>[]): number {
  return fields.filter((field) => !isBlank(obj[field])).length;
}

/** Demands that exactly one of the fields is neither nil nor empty. The error is the object's own. */
export function requireOneOf<T extends object>(obj: T, ...fields: FieldOf<T>[]): FieldError | null {
  return unless(countSpecified(obj, fields) === 1, ROOT, "requireOneOf", { fields });
}

/** Demands that exactly `count` of the fields are neither nil nor empty. The error is the object's own. */
export function requireExactlyNOf<T extends object>(obj: T, count: number, ...fields: FieldOf<T>[]): FieldError | null {
  assertBound(count);
  return unless(countSpecified(obj, fields) === count, ROOT, "requireExactlyNOf", { count, fields });
}

/** Demands `field` where `obj[other] === value`. */
export function requireFieldWhen<T extends object, K extends FieldOf<T>>(
  obj: T,
  field: FieldOf<T>,
  other: K,
  value: T[K],
): FieldError | null {
  const passed = obj[other] !== value || !isBlank(obj[field]);
  return unless(passed, placeOfProperty(field), "requireFieldWhen", { other, value: show(value) });
}

/** Refuses `field` unless `obj[other] === value`. */
export function allowFieldWhen<T extends object, K extends FieldOf<T>>(
  obj: T,
  field: FieldOf<T>,
  other: K,
  value: T[K],
): FieldError | null {
  const passed = obj[other] === value || isBlank(obj[field]);
  return unless(passed, placeOfProperty(field), "allowFieldWhen", { other, value: show(value) });
}
