import { MAX_DEPTH } from "../base/limits.js";
import { misuse } from "../base/misuse.js";
import { type Plan, planOf } from "./plan.js";
import { mapRules } from "./step.js";
import { PLAN, type Symbols } from "./symbols.js";

/** A rule that is looked up when it is first needed, since it may not exist yet. */
export class Lazy {
  private target: Plan | undefined = undefined;
  private isSound = false;

  constructor(readonly get: () => unknown) {}

  /** @param hops How many others have led here on the same value. A circle, which would never end, passes any number. */
  plan(hops = 0): Plan {
    const { get } = this;
    this.target ??= planOf(get(), "the function of lazy() must return a rule or a schema");
    if (this.isSound) return this.target;
    if (hops > MAX_DEPTH) misuse("a lazy() reaches itself without entering an object or a list");
    followOnSameValue(this.target, hops + 1);
    this.isSound = true;
    return this.target;
  }

  /** One that stands for what `change` makes of this one's rule. */
  map(change: (rule: Plan) => Plan): Lazy {
    let changed: Symbols | undefined;
    return new Lazy(() => (changed ??= { [PLAN]: change(this.plan()) }));
  }
}

function followOnSameValue(plan: Plan, hops: number): Plan {
  for (const step of plan.written) {
    if (step.kind === "lazy") step.lazy.plan(hops);
    else if (step.kind !== "list" && step.kind !== "record") mapRules(step, (rule) => followOnSameValue(rule, hops));
  }
  return plan;
}
