import { isPlainObject } from "../base/kind.js";
import { misuse, refusePromise } from "../base/misuse.js";
import { copyData } from "../base/objects.js";
import type { Custom } from "../messages/types.js";
import { wasSent } from "../parse/presence.js";
import { type Field, FreshDefault } from "./field.js";
import { refuseNullable } from "./presence.js";
import { actionStep, runSteps, type Step } from "./step.js";

/** JSON Schema keywords that only describe, such as `title`, `examples` or `deprecated`. */
export type Keywords = Readonly<Record<string, unknown>>;

function setDefault(field: Field, _custom: Custom, fallback: unknown): void {
  field.fallback = fallback;
}

function madeBy(make: () => unknown): unknown {
  const value = make();
  refusePromise(value, "a default");
  return value;
}

/** Its `second` is the value, where that is not made by a function. */
export function defaultStep(value: unknown): Step {
  if (typeof value === "function") {
    return actionStep("default", setDefault, new FreshDefault(() => madeBy(value as () => unknown)));
  }
  const kept = copyData(value);
  // A result that is changed must not change the next one.
  const fallback = kept === value ? value : new FreshDefault(() => copyData(kept));
  return actionStep("default", setDefault, fallback, kept);
}

export function nullable(field: Field): void {
  if (field.isDemanded()) refuseNullable();
  field.presence = "nullable";
}

/** For a member whose argument, as in `strict(false)`, would be ignored against the programmer's meaning. */
export function refuseArguments(given: readonly unknown[], taker: string): void {
  if (given.some((argument) => argument !== undefined)) misuse(`${taker} takes no argument`);
}

export function notesOf(text: string, keywords: Keywords | undefined): Keywords {
  if (typeof text !== "string") misuse("describe() takes text");
  if (keywords != null && !isPlainObject(keywords)) misuse("the keywords of describe() must be an object");
  return { description: text, ...copyData(keywords) };
}

export function describeStep(notes: Keywords): Step {
  return actionStep("describe", () => {}, notes);
}

function fallBackToNull(field: Field): void {
  field.fallback ??= null;
}

/** What `patch` does after the rule of a field that was sent. */
export function nullStep(): Step {
  return actionStep("default", fallBackToNull);
}

export function patch(field: Field, _custom: Custom, steps: readonly Step[]): void {
  if (!wasSent(field.input)) return;
  runSteps(field, steps);
  fallBackToNull(field);
}
