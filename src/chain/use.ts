import { kindOf } from "../base/kind.js";
import { misuse } from "../base/misuse.js";
import type { Issue } from "../errors/issue.js";
import type { Custom } from "../messages/types.js";
import type { Field } from "./field.js";
import { DEFINITION, type Marked, RUN_ALONE, type RunAlone, STEPS } from "./marks.js";
import { FunctionBody, stepsOfBody } from "./object.js";
import { actionStep, runSteps, type Step } from "./step.js";

export function use(field: Field, _custom: Custom, steps: readonly Step[]): void {
  runSteps(field, steps);
}

/** The steps of another copy of the package would not know our classes, so that copy runs them. */
function foreign(field: Field, _custom: Custom, runAlone: RunAlone): void {
  const input = field.plain();
  if (field.failure) return;
  const result = runAlone(input, { messages: field.scope.tally.messages });
  if (result.ok) field.accept(result.value);
  else field.end(field.scope.merge(field.place(), result.issues) as Issue);
}

/**
 * The steps that a rule or schema stands for.
 * @param due What the `TypeError` says for anything else.
 */
export function stepsOf(rule: unknown, due: string): readonly Step[] {
  const marked = (rule ?? {}) as Marked;
  const own = marked[STEPS];
  if (own) return own;
  const define = marked[DEFINITION];
  if (kindOf(define) === "AsyncFunction") misuse("an async schema does not nest: a nested value cannot be a promise");
  if (define) return stepsOfBody(new FunctionBody(define));
  const runAlone = marked[RUN_ALONE];
  return runAlone ? [actionStep("foreign", foreign, runAlone)] : misuse(due);
}
