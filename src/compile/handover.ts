import type { Field } from "../chain/field.js";
import { runSteps, type Step } from "../chain/step.js";
import type { Segment } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import { Failure } from "../parse/failure.js";
import { wordOnce } from "./wording.js";

/** Takes a value from generated code, runs the rest of its rule on a real field, and gives that field's value. */
export type Handover = (scope: Scope, name: Segment, input: unknown, value: unknown) => unknown;

/** Makes the field that the steps so far would have left, by the model on which they were tried. */
function fieldLike({
  locate,
  stage,
  presence,
  fallback,
}: Field): (scope: Scope, name: Segment, input: unknown) => Field {
  return (scope, name, input) => {
    const field = scope.field(locate, name, input);
    field.stage = stage;
    field.presence = presence;
    field.fallback = fallback;
    return field;
  };
}

/** Goes on with `rest` from the value so far. */
export function beforeSteps(model: Field, rest: readonly Step[]): Handover {
  const start = fieldLike(model);
  return (scope, name, input, value) => {
    const field = start(scope, name, input);
    field.current = value;
    runSteps(field, rest);
    return field.value;
  };
}

/** Goes on with `rest` where the parser of `step` has failed, or has found the value absent. */
export function afterParser(model: Field, step: Step, rest: readonly Step[]): Handover {
  const start = fieldLike(model);
  const remember = wordOnce(step);
  return (scope, name, input, outcome) => {
    if (outcome instanceof Failure) {
      remember?.(outcome);
      const issue = scope.report(model.locate(name), outcome, step.custom);
      scope.failure ??= issue;
      return undefined;
    }
    const field = start(scope, name, input);
    field.accept(outcome);
    runSteps(field, rest);
    return field.value;
  };
}
