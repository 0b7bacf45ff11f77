import { isError } from "../base/kind.js";
import { misuse, refusePromise } from "../base/misuse.js";
import type { CodeOptions } from "../messages/types.js";
import { type ChoiceOptions, parseExclude, parseExcludeExactly } from "../parse/choice.js";
import { parseConverted } from "../parse/convert.js";
import { Failure, INVALID } from "../parse/failure.js";
import { optionsOf } from "../parse/options.js";
import { ownFailure } from "../parse/own-failure.js";
import type { Field } from "./field.js";
import { holdsIssues, mergeReturned } from "./returned.js";
import type { StepOf } from "./step.js";
import { rowsOf, traceLists } from "./trace.js";

/** Fails the field with the errors that its function returned, if there are any. */
function endWithReturned(field: Field, holder: object): void {
  const issue = mergeReturned(field.scope, field.place(), holder);
  if (issue) field.end(issue);
}

export function must(field: Field, { fn: test, options }: StepOf<"must">): void {
  if (field.isEmpty()) return;
  const value = field.plain();
  if (field.failure) return;
  if (field.stage === "sent") field.stage = "tested";
  const passed = test(value as never);
  if (passed === true) return;
  refusePromise(passed, "the result of must()");
  if (holdsIssues(passed)) endWithReturned(field, passed);
  else if (isError(passed) && !optionsOf<CodeOptions>(options).code) endWithReturned(field, passed);
  else if (isError(passed)) field.fail(...ownFailure(options, () => passed.message));
  else if (passed && typeof passed === "string") field.fail(...ownFailure(options, () => passed));
  else if (!passed) field.fail(...ownFailure(options));
}

export function convert(field: Field, { fn: parse, options }: StepOf<"convert">): void {
  const value = field.isEmpty() ? undefined : field.plain();
  const { context } = field.scope;
  const rows = rowsOf(value, context);
  const outcome = value === undefined ? undefined : parseConverted(value, parse);
  if (holdsIssues(outcome)) {
    // A validator with no errors stands for the `null` of its `errorOrNil()`.
    field.take(null);
    endWithReturned(field, outcome);
  } else if (outcome === INVALID && optionsOf<CodeOptions>(options).code) {
    field.fail(...ownFailure(options));
  } else {
    traceLists(context, value, outcome, rows);
    field.take(outcome, options);
  }
}

export function refuseRawCanonical(): never {
  return misuse("canonical() must follow a parser");
}

export function canonical(field: Field): void {
  if (field.stage !== "parsed") refuseRawCanonical();
  field.take(field.current?.toString());
}

/** Trimming text that an earlier step has judged could undo that judgement, as with `len`. */
export function exclude(field: Field, { choices, options, isExact }: StepOf<"exclude">): void {
  const { current, stage } = field;
  const outcome = (isExact ? parseExcludeExactly : parseExclude)(current, choices, options);
  const isJudged = stage !== "sent" && typeof current === "string" && current !== "";
  const isKept = isJudged && !optionsOf<ChoiceOptions>(options).sanitize && !(outcome instanceof Failure);
  field.take(isKept ? current : outcome, options);
  // It has parsed nothing, so to a later `required` a `0` is still what its text would be.
  if (stage !== "parsed" && field.current !== undefined) field.stage = "tested";
}
