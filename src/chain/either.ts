import { kindOf } from "../base/kind.js";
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

type Alternatives = readonly (readonly Step[])[];

/** One `either` at work on one value. */
interface Search {
  readonly value: unknown;
  readonly alternatives: Alternatives;
  /** The one in whose alternative this one stands. */
  readonly outer: Search | undefined;
  /** Shared by all within the outermost one. */
  readonly memory: Memory | undefined;
}

/** Takes the errors of one alternative, of which nobody will hear. */
class TrialTally extends Tally {
  search: Search | undefined = undefined;
}

function attempt(field: Field, steps: readonly Step[], search: Search): Outcome {
  const tally = new TrialTally({ messages: field.scope.tally.messages });
  tally.search = search;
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
function recall(field: Field, steps: readonly Step[], search: Search): Outcome {
  const memory = search.outer?.memory;
  if (!memory || typeof field.current !== "object") return attempt(field, steps, search);
  const { depth } = field.scope;
  const tried = memory.get(field.current) ?? [];
  const known = tried.find((trial) => trial.steps === steps && trial.depth === depth);
  if (known) return known.outcome;
  memory.set(field.current, tried);
  const outcome = attempt(field, steps, search);
  tried.push({ steps, depth, outcome });
  return outcome;
}

/** A list takes a lone value as its one item, so a recursive rule could wrap the same value until it is too deep. */
function isWrappedAgain(field: Field, { value, alternatives, outer }: Search): boolean {
  if (typeof field.name !== "number") return false;
  for (let search = outer; search && Object.is(search.value, value); search = search.outer) {
    // An array that holds itself is too deep indeed.
    if (search.alternatives === alternatives) return kindOf(value) !== "Array";
  }
  return false;
}

export function either(field: Field, custom: Custom, alternatives: Alternatives): void {
  if (field.isEmpty()) {
    field.take(undefined);
    return;
  }
  const { current, scope } = field;
  if (FormPart.is(current)) current.keepLevels();
  const outer = scope.tally instanceof TrialTally ? scope.tally.search : undefined;
  const memory = outer?.memory ?? (typeof current === "object" ? new Map() : undefined);
  const search: Search = { value: current, alternatives, outer, memory };
  const worthTrying = isWrappedAgain(field, search) ? [] : alternatives;

  for (const steps of worthTrying) {
    const outcome = recall(field, steps, search);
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
