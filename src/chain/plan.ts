import { kindOf } from "../base/kind.js";
import { misuse } from "../base/misuse.js";
import { refuseRawCanonical } from "./custom.js";
import { present } from "./demands.js";
import { runForeign } from "./foreign.js";
import type { Lazy } from "./lazy.js";
import type { Body } from "./object.js";
import { FunctionBody, object } from "./object.js";
import type { Presence } from "./presence.js";
import { joinPresence, OPTIONAL, patched, presenceOf } from "./presence.js";
import type { Call } from "./run.js";
import { callOf } from "./run.js";
import type { Keywords, Step, ValueStep } from "./step.js";
import { leavesInput } from "./step.js";
import type { Symbols } from "./symbols.js";
import { DEFINITION, isRuleOrSchema, PLAN, RUN_ALONE } from "./symbols.js";

/** A rule with its settings gathered, and with the steps of each rule that it uses in their place. */
export interface Folded {
  readonly presence: Presence;
  readonly steps: readonly ValueStep[];
  readonly notes: Keywords;
}

/** The same, ready to run. */
interface Runnable extends Folded {
  readonly calls: readonly Call[];
}

function runnable({ presence, steps, notes }: Folded): Runnable {
  return { presence, steps, notes, calls: steps.map(callOf) };
}

/** Gives the rule that a `lazy` stands for, where it can be known. */
type OpenLazy = (lazy: Lazy) => Plan | undefined;

const UNKNOWN: ValueStep = { kind: "opaque", run() {} };

function foldStep(step: Step, open: OpenLazy): Folded {
  switch (step.kind) {
    case "use":
      return step.rule.fold(open);
    case "lazy":
      return open(step.lazy)?.fold(open) ?? foldStep(UNKNOWN, open);
    case "patch": {
      const folded = step.rule.fold(open);
      return { ...folded, presence: patched(folded.presence) };
    }
    case "describe":
      return { presence: OPTIONAL, steps: [], notes: step.notes };
    case "default":
    case "nullable":
      return { presence: presenceOf(step), steps: [], notes: {} };
    default:
      return { presence: presenceOf(step), steps: [step], notes: {} };
  }
}

/** A rule as data: its steps as they were written, and what they come to. */
export class Plan {
  /** `undefined` while a `lazy` among the steps has not been looked up. */
  known: Runnable | undefined = undefined;

  /** Throws now what running the steps would throw later. */
  constructor(readonly written: readonly Step[]) {
    const folded = this.fold(() => undefined);
    if (folded.steps.find((step) => !leavesInput(step))?.kind === "canonical") refuseRawCanonical();
    if (!folded.steps.includes(UNKNOWN)) this.known = runnable(folded);
  }

  get folded(): Runnable {
    this.known ??= runnable(this.fold((lazy) => lazy.plan()));
    return this.known;
  }

  fold(open: OpenLazy): Folded {
    const parts = this.written.map((step) => foldStep(step, open));
    return {
      presence: parts.map((part) => part.presence).reduce(joinPresence, OPTIONAL),
      steps: parts.flatMap((part) => part.steps),
      notes: Object.assign({}, ...parts.map((part) => part.notes)),
    };
  }
}

/** What the schema of an object means where a rule is taken: `present().object(it)`. */
export function planOfBody(body: Body): Plan {
  return new Plan([
    { kind: "present", run: present },
    { kind: "object", run: object, body },
  ]);
}

/**
 * The plan of a rule or schema.
 * @param due What the `TypeError` says for anything else.
 */
export function planOf(rule: unknown, due: string): Plan {
  const { [PLAN]: plan, [DEFINITION]: define, [RUN_ALONE]: runAlone } = (rule ?? {}) as Symbols;
  if (plan) return plan;
  if (define && kindOf(define) !== "AsyncFunction") return planOfBody(new FunctionBody(define));
  if (runAlone) return new Plan([{ kind: "opaque", run: (field) => runForeign(field, runAlone) }]);
  return misuse(
    isRuleOrSchema(rule) ? `${due}; an async schema does not nest, as a nested value cannot be a promise` : due,
  );
}
