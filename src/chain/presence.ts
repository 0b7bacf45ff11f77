import { misuse } from "../base/misuse.js";
import type { Custom } from "../messages/types.js";
import { parseBoolean } from "../parse/boolean.js";
import { Failure, REQUIRED } from "../parse/failure.js";
import { isAbsent, trim } from "../parse/input.js";
import { isAbsentItem, isMissing, isMissingInput } from "../parse/presence.js";
import { FormPart } from "../source/form.js";
import { itemsOf } from "../source/items.js";
import type { Field } from "./field.js";

export function refuseNullable(): never {
  return misuse("a nullable field is optional, so it cannot be required, present, or a list with a min");
}

function lacksItems(part: FormPart): boolean {
  const items = itemsOf(part);
  if (items instanceof Failure) return false;
  // Only a whole form can be without entries.
  return part.isEmpty() || items.values.every(isAbsentItem);
}

function lacksValue({ current, stage }: Field): boolean {
  if (typeof current === "string") return !trim(current);
  if (stage === "parsed") return isMissing(current);
  return FormPart.is(current) ? lacksItems(current) : isMissingInput(current);
}

export function required(field: Field, custom: Custom): void {
  if (field.presence === "nullable") refuseNullable();
  field.presence = "required";
  if (lacksValue(field)) field.fail(REQUIRED, custom);
}

export function present(field: Field, custom: Custom): void {
  if (field.presence === "nullable") refuseNullable();
  field.presence ??= "present";
  if (isAbsent(field.current)) field.fail(REQUIRED, custom);
}

function parseCheckbox(value: unknown): boolean | Failure {
  if (typeof value !== "object" || isAbsent(value)) return parseBoolean(value) ?? false;
  const items = itemsOf(value);
  if (items instanceof Failure) return new Failure("bool");
  const outcomes = items.values.map(parseBoolean);
  return outcomes.find((outcome) => outcome instanceof Failure) ?? outcomes.includes(true);
}

export function checkbox(field: Field, custom: Custom): void {
  if (!field.failure) field.take(parseCheckbox(field.current), custom);
}
