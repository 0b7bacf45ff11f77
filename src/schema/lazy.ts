import { MAX_DEPTH } from "../base/limits.js";
import { assertFunction, misuse } from "../base/misuse.js";
import type { Field } from "../chain/field.js";
import { actionStep, runSteps, type Step } from "../chain/step.js";
import type { InputOf, OutputOf, RuleLike } from "../chain/types.js";
import { stepsOf } from "../chain/use.js";
import type { Custom } from "../messages/types.js";
import { ruleSchema } from "./declared.js";
import type { DeclaredSchema } from "./types.js";

/** The steps that a step runs on the very same value, without entering an object or list. */
function stepsBeside({ name, first }: Step): readonly Step[] {
  if (name === "either") return (first as Step[][]).flat();
  return name === "use" || name === "patch" || name === "objectByRule" ? (first as Step[]) : [];
}

/** A rule that is looked up when it is first needed, since it may not exist yet. */
export class Lazy {
  private target: readonly Step[] | undefined = undefined;
  private isSound = false;

  constructor(readonly get: () => unknown) {}

  steps(): readonly Step[] {
    return this.resolve(0);
  }

  /** @param hops How many others have led here on the same value. A circle, which would never end, passes any number. */
  private resolve(hops: number): readonly Step[] {
    const { get } = this;
    this.target ??= stepsOf(get(), "the function of lazy() must return a rule or a schema");
    if (this.isSound) return this.target;
    if (hops > MAX_DEPTH) misuse("a lazy() reaches itself without entering an object or a list");
    const pending = [...this.target];
    for (const step of pending) {
      if (step.name === "lazy") (step.first as Lazy).resolve(hops + 1);
      else pending.push(...stepsBeside(step));
    }
    this.isSound = true;
    return this.target;
  }
}

export function runLazy(field: Field, _custom: Custom, target: Lazy): void {
  runSteps(field, target.steps());
}

/**
 * Stands for a schema or rule that refers to itself. Write the function's return type, so that the compiler can end.
 *
 * @example
 * const Tree = schema({ children: rule.list(lazy((): DeclaredSchema<Tree, TreeInput> => Tree)) });
 */
export function lazy<R extends RuleLike>(get: () => R): DeclaredSchema<OutputOf<R>, InputOf<R>>;
export function lazy(get: () => unknown): object {
  assertFunction(get, "lazy()");
  return ruleSchema([actionStep("lazy", runLazy, new Lazy(get))]);
}
