import { isPlainObject } from "../base/kind.js";
import { misuse } from "../base/misuse.js";
import { copyData } from "../base/objects.js";
import type { MessageOrOptions } from "../messages/types.js";
import { prepareChoices } from "../parse/choice.js";
import { optionsOf } from "../parse/options.js";
import { Plan } from "./plan.js";
import { fallbackOf } from "./presence.js";
import { checkValue } from "./run.js";
import type { Keywords, Parser, ParserArguments, Step } from "./step.js";
import { Steps } from "./steps.js";
import { PLAN, RUN_ALONE, type RunAlone } from "./symbols.js";
import type { Blank, DefaultFor, Nullable, Recorded, RuleTypes } from "./types.js";

/** For a member whose argument, as in `strict(false)`, would be ignored against the programmer's meaning. */
export function refuseArguments(given: readonly unknown[], taker: string): void {
  if (given.some((argument) => argument !== undefined)) misuse(`${taker} takes no argument`);
}

export function notesOf(text: string, keywords: Keywords | undefined): Keywords {
  if (typeof text !== "string") misuse("describe() takes text");
  if (keywords != null && !isPlainObject(keywords)) misuse("the keywords of describe() must be an object");
  return { description: text, ...copyData(keywords) };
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
  declare readonly [PLAN]: Plan;
  /** @internal */
  declare readonly [RUN_ALONE]: RunAlone;

  /** @internal */
  constructor(written: readonly Step[]) {
    super();
    const plan = new Plan(written);
    this[PLAN] = plan;
    this[RUN_ALONE] = (value, options) => checkValue(plan, value, options);
  }

  /**
   * The value where the field is absent, or a function that makes it. It is applied last and is not checked.
   * An array, plain object or `Date` is copied for each result.
   */
  default<D extends DefaultFor<T>>(value: D | (() => D)): Rule<T, D | Extract<A, Nullable>, I, B> {
    return this.act({ kind: "default", fallback: fallbackOf(value) });
  }

  /** A value that was sent and is absent, such as `null` or `""`, gives `null`, also where there is a default. */
  nullable(): Rule<T, A | Nullable, I, B>;
  nullable(...given: unknown[]): unknown {
    refuseArguments(given, "nullable()");
    return this.act({ kind: "nullable" });
  }

  /** For JSON Schema: a description, and further keywords such as `title`, `examples` or `deprecated`. */
  describe(text: string, keywords?: Keywords): Rule<T, A, I, B> {
    return this.act({ kind: "describe", notes: notesOf(text, keywords) });
  }

  /** @internal */
  parse<R>(step: ParserArguments, parse: Parser, options: MessageOrOptions): R {
    // In plain JavaScript, `Name.parse(input)` lands here.
    if (typeof parse !== "function") misuse("a rule does not run by itself: write schema(rule).parse(input)");
    // With no value, a parser only checks its arguments.
    parse(undefined, options);
    return this.act({ ...step, parse, options });
  }

  /** @internal */
  act<R>(step: Step): R {
    // It throws on what is no message.
    optionsOf(step.options);
    if ("choices" in step) prepareChoices(step.choices);
    return new Rule([...this[PLAN].written, { ...step, options: copyData(step.options) } as Step]) as R;
  }

  /** @internal */
  keep<V>(argument: V): V {
    return copyData(argument);
  }
}

/**
 * The empty rule, from which all others start.
 *
 * @example
 * const Name = rule.required().line().len(1, 100);
 */
export const rule: Rule = /* @__PURE__ */ new Rule([]);
