import { misuse, refusePromise } from "../base/misuse.js";
import { holdsIssues, mergeReturned } from "../errors/returned.js";
import type { Custom, Message } from "../messages/types.js";
import { type ChoiceOptions, type Entry, parseExclude } from "../parse/choice.js";
import { parseConverted } from "../parse/convert.js";
import { Failure, INVALID } from "../parse/failure.js";
import type { Field } from "./field.js";

/** Fails the field with the errors that its function returned, if there are any. */
function endWithReturned(field: Field, holder: object): void {
  const issue = mergeReturned(field.scope, field.place(), holder);
  if (issue) field.end(issue);
}

export function must(field: Field, custom: Custom, test: (value: never) => unknown): void {
  if (field.isEmpty()) return;
  const value = field.plain();
  if (field.failure) return;
  if (field.stage === "sent") field.stage = "tested";
  const passed = test(value as never);
  if (passed === true) return;
  refusePromise(passed, "the result of must()");
  if (holdsIssues(passed)) endWithReturned(field, passed);
  else if (!passed) field.fail(custom ? new Failure("custom") : INVALID, custom);
}

export function convert(field: Field, custom: Custom, parse: (value: never) => unknown): void {
  const value = field.isEmpty() ? undefined : field.plain();
  const outcome = value === undefined ? undefined : parseConverted(value, parse);
  if (holdsIssues(outcome)) {
    // A validator with no errors stands for the `null` of its `errorOrNil()`.
    field.take(null);
    endWithReturned(field, outcome);
  } else {
    field.take(outcome, custom);
  }
}

export function refuseRawCanonical(): never {
  return misuse("canonical() must follow a parser");
}

export function parseCanonical(value: unknown): string | undefined {
  return value?.toString();
}

export function canonical(field: Field): void {
  if (field.stage !== "parsed") refuseRawCanonical();
  field.take(parseCanonical(field.current));
}

/** Trimming text that an earlier step has judged could undo that judgement, as with `len`. */
export function exclude(field: Field, custom: Custom, list: readonly Entry[]): void {
  const { current, stage } = field;
  const outcome = parseExclude(current, list, custom as Message | ChoiceOptions | undefined);
  const isJudged = stage !== "sent" && typeof current === "string" && current !== "";
  const isKept = isJudged && !(custom as ChoiceOptions | undefined)?.sanitize && !(outcome instanceof Failure);
  field.take(isKept ? current : outcome, custom);
}
