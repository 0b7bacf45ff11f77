import { kindOf } from "../base/kind.js";
import { MAX_DEPTH } from "../base/limits.js";
import { misuse } from "../base/misuse.js";
import type { Issue } from "../errors/issue.js";
import type { Custom } from "../messages/types.js";
import { FormPart } from "../source/form.js";
import { submittedIndices } from "../source/indices.js";
import type { Field } from "./field.js";
import { DEFINITION, HOST, type Host, isRuleOrSchema, type Marked, RUN_ALONE, type RunAlone, STEPS } from "./marks.js";
import { FunctionBody, stepsOfBody } from "./object.js";
import { actionStep, runSteps, type Step } from "./step.js";

export function use(field: Field, _custom: Custom, steps: readonly Step[]): void {
  runSteps(field, steps);
}

/** The steps of another copy of the package would not know our classes, so that copy runs them. */
function foreign(field: Field, _custom: Custom, runAlone: RunAlone): void {
  const { scope } = field;
  const host: Host = {
    depth: scope.canEnter() ? scope.depth : MAX_DEPTH,
    indicesOf: FormPart.is(field.current) ? submittedIndices : undefined,
    isAbsent: false,
  };
  const input = field.plain();
  if (field.failure) return;

  const result = runAlone(input, { messages: scope.tally.messages, [HOST]: host });
  if (!result.ok) {
    if (result.issues.some(({ code }) => code === "tooDeep")) scope.markTooDeep();
    field.end(scope.merge(field.place(), result.issues) as Issue);
  } else if (host.isAbsent) {
    field.accept(undefined);
    if (result.value !== undefined) field.fallback = result.value;
  } else {
    field.accept(result.value);
  }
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
  if (define && kindOf(define) !== "AsyncFunction") return stepsOfBody(new FunctionBody(define));
  const runAlone = marked[RUN_ALONE];
  if (runAlone) return [actionStep("foreign", foreign, runAlone)];
  return misuse(
    isRuleOrSchema(rule) ? `${due}; an async schema does not nest, as a nested value cannot be a promise` : due,
  );
}
