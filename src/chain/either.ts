import { isInstance } from "../base/kind.js";
import { Scope } from "../errors/scope.js";
import { Tally } from "../errors/tally.js";
import type { Custom } from "../messages/types.js";
import { Failure } from "../parse/failure.js";
import { FormPart } from "../source/form.js";
import type { Field } from "./field.js";
import { failTooDeep } from "./nesting.js";
import { runSteps, type Step } from "./step.js";

type Outcome =
  { readonly passed: true; readonly value: unknown } | { readonly passed: false; readonly tooDeep: boolean };

/** The outcomes so far, by the object that was tried. */
type Memory = Map<unknown, { steps: readonly Step[]; depth: number; outcome: Outcome }[]>;

/** Takes the errors of one alternative, of which nobody will hear. */
class TrialTally extends Tally {
  /** Shared by all trials within the outermost one. */
  memory: Memory | undefined = undefined;
}

function attempt(field: Field, steps: readonly Step[], memory: Memory | undefined): Outcome {
  const tally = new TrialTally({ messages: field.scope.tally.messages });
  tally.memory = memory;
  const scope = new Scope(tally, field.scope.classes);
  scope.depth = field.scope.depth;
  scope.holdsTooDeep = field.scope.holdsTooDeep;

  const trial = scope.field(field.locate, "", field.current);
  trial.stage = field.stage;
  runSteps(trial, steps);
  const { value } = trial;
  return trial.failure ? { passed: false, tooDeep: tally.hasTooDeep } : { passed: true, value };
}

/** Each alternative of a recursive rule reads the same children, so without this the time would double at each level. */
function recall(field: Field, steps: readonly Step[], memory: Memory): Outcome {
  const { depth } = field.scope;
  const tried = memory.get(field.current) ?? [];
  const known = tried.find((trial) => trial.steps === steps && trial.depth === depth);
  if (known) return known.outcome;
  memory.set(field.current, tried);
  const outcome = attempt(field, steps, memory);
  tried.push({ steps, depth, outcome });
  return outcome;
}

export function either(field: Field, custom: Custom, alternatives: readonly (readonly Step[])[]): void {
  if (field.isEmpty()) {
    field.take(undefined);
    return;
  }
  const { current, scope } = field;
  if (isInstance(current, FormPart)) current.keepLevels();
  const outer = scope.tally instanceof TrialTally ? scope.tally.memory : undefined;
  const isObject = typeof current === "object";
  const memory = outer ?? (isObject ? new Map() : undefined);

  for (const steps of alternatives) {
    const outcome = outer && isObject ? recall(field, steps, outer) : attempt(field, steps, memory);
    if (outcome.passed) {
      field.accept(outcome.value);
      return;
    }
    if (outcome.tooDeep) {
      failTooDeep(field);
      return;
    }
  }
  field.take(new Failure("either"), custom);
}
