import { assertBound } from "../base/misuse.js";
import type { MessageOptions, MessageOrOptions } from "../messages/types.js";
import { Failure, REQUIRED, TOO_DEEP } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { optionsOf } from "../parse/options.js";
import type { Field } from "./field.js";
import type { Scope } from "./scope.js";
import type { ActionStep } from "./step.js";

/** The bounds of a list or a record. */
export interface SizeOptions extends MessageOptions {
  /** The fewest items that give a value. With 1 or more, absence is an error. */
  min?: number | undefined;
  /** The most items, tested before any item. 0 is a real bound. */
  max?: number | undefined;
}

export function assertSize({ min, max }: SizeOptions): void {
  assertBound(min ?? 0);
  assertBound(max ?? 0);
}

/** What is wrong with having `count` items, if anything. */
export function sizeFailure(count: number, { min, max }: SizeOptions): Failure | undefined {
  if (max != null && count > max) return new Failure("listMax", { max });
  return min != null && count < min ? new Failure("listMin", { min }) : undefined;
}

/** Ends the step of a list or record whose field is absent or has failed, and gives whether it did. */
export function skipAbsent(field: Field, { options, isExact }: ActionStep): boolean {
  if (isExact) {
    if (field.current === undefined) field.take(undefined);
    return field.current === undefined;
  }
  const { min } = optionsOf<SizeOptions>(options);
  if (min) field.demand ??= { kind: "present" };
  if (!isAbsent(field.current)) return false;
  field.take(sizeFailure(0, { min }), options);
  return true;
}

/** Whether an item counts towards `min`. A function that only checks an object gives nothing, yet the object counts. */
export function givesValue({ isExact }: ActionStep, input: unknown, output: unknown): boolean {
  if (isExact) return output !== undefined;
  if (output != null) return true;
  return !isAbsent(input) && (output === null || typeof input !== "string");
}

/** Fails a list or record of which too few items gave a value. */
export function checkCount(field: Field, count: number, options: MessageOrOptions): void {
  const failure = sizeFailure(count, optionsOf<SizeOptions>(options));
  if (failure) field.fail(failure, options);
  else if (count === 0 && field.demand?.kind === "required") field.fail(REQUIRED, field.demand.options);
}

export function failTooDeep(field: Field): void {
  field.scope.markTooDeep();
  field.take(TOO_DEEP);
}

/** The scope of the field's object or list. Where that would be too deep, the field fails instead. */
export function enter(field: Field): Scope | undefined {
  if (field.scope.canEnter()) return field.scope.enter(field.locate, field.name);
  failTooDeep(field);
  return undefined;
}

/** Any failure inside a nested object or list fails its field. */
export function leave(field: Field, inner: Scope, value: unknown): void {
  // Not by `take`: the object was there, even where its function only checks it and returns nothing.
  field.leaveWith(value);
  const reason = inner.reason();
  if (reason) field.end(reason);
}

/** As `leave`, for a list or record, which stops where the errors have reached their limit. */
export function leaveItems(field: Field, inner: Scope, value: unknown): void {
  leave(field, inner, value);
  if (inner.context.full) field.fail(inner.context.overflow());
}
