import { misuse } from "../base/misuse.js";
import { copyData } from "../base/objects.js";
import type { Custom } from "../messages/types.js";
import { assertEntries } from "../parse/choice.js";
import { optionsOf } from "../parse/options.js";
import { checkValue } from "../schema/run.js";
import { refuseRawCanonical } from "./custom.js";
import { RUN_ALONE, type RunAlone, STEPS } from "./marks.js";
import type { SizeOptions } from "./nesting.js";
import { refuseNullable } from "./presence.js";
import { defaultStep, describeStep, type Keywords, notesOf, nullable, refuseArguments } from "./rule-steps.js";
import { type Action, actionStep, flatten, type Parser, Step, type StepName } from "./step.js";
import { Steps } from "./steps.js";
import type { Blank, Fallback, Nullable, Recorded, RuleTypes } from "./types.js";

const PARSE_NOTHING: readonly StepName[] = ["required", "present", "default", "nullable", "describe", "must"];

/** Every step that runs on a value that was sent. */
function stepsOnValue(steps: readonly Step[]): Step[] {
  return flatten(steps).flatMap((step) => (step.name === "patch" ? stepsOnValue(step.first as Step[]) : step));
}

function demandsValue({ name, custom }: Step): boolean {
  if (name === "list" || name === "record") return Boolean(optionsOf<SizeOptions>(custom).min);
  return name === "required" || name === "present";
}

/** Throws now what running these steps would throw later. */
function assertCoherent(steps: readonly Step[]): void {
  const all = stepsOnValue(steps);
  if (all.some((step) => step.name === "nullable") && all.some(demandsValue)) refuseNullable();
  if (all.find((step) => !PARSE_NOTHING.includes(step.name))?.name === "canonical") refuseRawCanonical();
}

/**
 * A chain that is written down instead of run. Each step gives a new rule, so a rule can be shared and branched.
 *
 * @typeParam T The value so far; `unknown` for raw input.
 * @typeParam A What it gives where the value is absent: `undefined`, a default, or `never` once it is required.
 * @typeParam I What a client may send as the value.
 * @typeParam B What a client may send for no value; `never` once it is required.
 */
export class Rule<T = unknown, A = undefined, I = unknown, B = Blank> extends Steps<T, A, Recorded<I, B>> {
  /** Only a type. */
  declare readonly "~rule": RuleTypes<T, A, I, B>;
  /** @internal */
  declare readonly [STEPS]: readonly Step[];
  /** @internal */
  declare readonly [RUN_ALONE]: RunAlone;

  /** @internal */
  constructor(steps: readonly Step[]) {
    super();
    assertCoherent(steps);
    this[STEPS] = steps;
    this[RUN_ALONE] = (value, options) => checkValue(steps, value, options);
  }

  /**
   * The value where the field is absent, or a function that makes it. It is applied last and is not checked.
   * An array, plain object or `Date` is copied for each result.
   */
  default<D extends Fallback<T>>(value: D | (() => D)): Rule<T, D | Extract<A, Nullable>, I, B> {
    return this.with(defaultStep(value));
  }

  /** A value that was sent and is absent, such as `null` or `""`, gives `null`, also where there is a default. */
  nullable(): Rule<T, A | Nullable, I, B>;
  nullable(...given: unknown[]): unknown {
    refuseArguments(given, "nullable()");
    return this.with(actionStep("nullable", nullable));
  }

  /** For JSON Schema: a description, and further keywords such as `title`, `examples` or `deprecated`. */
  describe(text: string, keywords?: Keywords): Rule<T, A, I, B> {
    return this.with(describeStep(notesOf(text, keywords)));
  }

  /** @internal */
  parse<R, First, Second>(
    name: StepName,
    parser: Parser<First, Second>,
    custom: Custom,
    first?: First,
    second?: Second,
  ): R {
    // In plain JavaScript, `Name.parse(input)` lands here.
    if (typeof parser !== "function") misuse("a rule does not run by itself: write schema(rule).parse(input)");
    // With no value, a parser only checks its arguments.
    parser(undefined, first as First, second as Second);
    return this.with(new Step(name, parser, undefined, copyData(custom), copyData(first), copyData(second)));
  }

  /** @internal */
  act<R, First, Second>(
    name: StepName,
    action: Action<First, Second>,
    custom: Custom,
    first?: First,
    second?: Second,
  ): R {
    // The other actions take steps or functions, which do not change.
    const kept = name === "exclude" ? copyData(first) : first;
    return this.with(new Step(name, undefined, action, copyData(custom), kept, second));
  }

  /** @internal The step's signature gives the new rule's type. */
  private with<R>(step: Step): R {
    // It throws on what is no message.
    optionsOf(step.custom);
    if (step.name === "include" || step.name === "exclude") assertEntries(step.first as unknown[]);
    return new Rule([...this[STEPS], step]) as R;
  }
}

/**
 * The empty rule, from which all others start.
 *
 * @example
 * const Name = rule.required().line().len(1, 100);
 */
export const rule: Rule = /* @__PURE__ */ new Rule([]);
