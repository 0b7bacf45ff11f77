import type { Custom } from "../messages/types.js";
import type { Field } from "./field.js";
import type { Steps } from "./steps.js";

/** Gives a value, a `Failure`, or `undefined` for absent input. The rest are the step's arguments. */
export type Parser<First = never, Second = never> = (value: unknown, first: First, second: Second) => unknown;

/** A step that needs more of the field than its value. */
export type Action<First = never, Second = never> = (
  field: Field,
  custom: Custom,
  first: First,
  second: Second,
) => void;

/** The steps that rules have beyond those of a chain, and the forms that `object` and a foreign schema take. */
type OtherName = "default" | "nullable" | "describe" | "patch" | "lazy" | "objectByRule" | "foreign";

export type StepName = Exclude<keyof Steps<unknown, unknown, unknown>, "parse" | "act"> | OtherName;

/** One step, written down. It has a parser or an action. */
export class Step {
  constructor(
    readonly name: StepName,
    readonly parser: Parser | undefined,
    readonly action: Action | undefined,
    readonly custom: Custom,
    readonly first: unknown,
    readonly second: unknown,
  ) {}
}

export function actionStep<First, Second>(
  name: StepName,
  action: Action<First, Second>,
  first?: First,
  second?: Second,
): Step {
  return new Step(name, undefined, action, undefined, first, second);
}

/** The steps in order, with those of each rule that is used in the place of its `use`. */
export function flatten(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => (step.name === "use" ? flatten(step.first as Step[]) : step));
}

/** Does to a field what calling each of the steps on it would do. */
export function runSteps(field: Field, steps: readonly Step[]): void {
  // By index, since an iterator here shows in the benchmark.
  for (let index = 0; index < steps.length; index++) {
    const { parser, action, custom, first, second } = steps[index] as Step;
    if (parser) field.take(parser(field.current, first as never, second as never), custom);
    else action?.(field, custom, first as never, second as never);
  }
}
