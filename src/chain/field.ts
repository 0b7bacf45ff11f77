import { isInstance } from "../base/kind.js";
import type { Issue } from "../errors/issue.js";
import type { Locate, Place, Segment } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import type { Custom } from "../messages/types.js";
import { Failure, REQUIRED } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { optionsOf } from "../parse/options.js";
import { wasSent } from "../parse/presence.js";
import { FormPart } from "../source/form.js";
import { plainOf } from "../source/plain.js";
import type { Gives, OUTPUT } from "./shape.js";
import type { Action, Parser, StepName } from "./step.js";
import { Steps } from "./steps.js";
import type { Fallback, Nullable } from "./types.js";

// Not exported, or the declarations of a program that exports a schema would have to import it, and cannot.
// The condition keeps its name off their hovers too.
/** A field's value in a result: `T`, and what it gives when absent, unless that is a `T` too. */
type Output<T, A> = [A] extends [unknown] ? T | (A extends Nullable ? null : A extends T ? never : A) : never;

/** How far the input has come: as it was sent, past a `must`, or through a parser. */
export type Stage = "sent" | "tested" | "parsed";

/** A rule's default, which is made for each result that needs it. */
export class FreshDefault {
  constructor(readonly make: () => unknown) {}
}

/**
 * A chain of checks on one value. Each step passes its parsed value on, and the first error ends the chain.
 * It is one mutable object: write one line of steps, and do not branch it.
 *
 * @typeParam T The value so far; `unknown` for raw input.
 * @typeParam A What it gives where the value is absent: `undefined`, a default, or `never` once it is required.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the prototype gets the steps below.
export class Field<T = unknown, A = undefined> implements Gives<Output<T, A>> {
  declare readonly [OUTPUT]: Output<T, A>;
  /** @internal The value so far. It is `undefined` after a failure, so that later steps find nothing to check. */
  current: unknown;
  /** @internal Why the field has no value. */
  failure: Issue | undefined = undefined;
  /** @internal */
  stage: Stage = "sent";
  /** @internal The step, if any, that has said what an absent value means. */
  presence: "required" | "present" | "nullable" | undefined = undefined;
  /** @internal */
  fallback: unknown = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly scope: Scope,
    /** @internal */
    readonly locate: Locate,
    /** @internal */
    readonly name: Segment,
    /** @internal */
    readonly input: unknown,
  ) {
    this.current = input;
  }

  /** @internal */
  static is(value: unknown): value is Field {
    try {
      return typeof value === "object" && value instanceof Field;
    } catch {
      // A hostile proxy.
      return false;
    }
  }

  /** The result so far; `undefined` where the field failed, or is absent and has no default. */
  get value(): Output<T, A> | undefined {
    if (this.stage === "parsed" && this.current !== undefined) return this.current as Output<T, A>;
    return (this.isEmpty() ? this.absentValue() : this.plain()) as Output<T, A> | undefined;
  }

  /** The value where the field is absent, in place of an earlier default. A `null` that was sent stays. */
  default<D extends Fallback<T>>(
    this: this & ([Extract<A, Nullable>] extends [never] ? never : unknown),
    value: D,
  ): Field<T, D | Nullable>;
  /** The value where the field is absent. It is applied last and is not checked. */
  default<D extends Fallback<T>>(value: D): Field<T, D>;
  default(value: unknown): unknown {
    this.fallback = value;
    return this;
  }

  /** @internal */
  parse<R, First, Second>(
    _name: StepName,
    parser: Parser<First, Second>,
    custom: Custom,
    first?: First,
    second?: Second,
  ): R {
    // It throws on what is no message, which would otherwise show only once some input fails.
    if (custom) optionsOf(custom);
    this.take(parser(this.current, first as First, second as Second), custom);
    // The same object, whose new type the step's signature gives.
    return this as unknown as R;
  }

  /** @internal */
  act<R, First, Second>(
    _name: StepName,
    action: Action<First, Second>,
    custom: Custom,
    first?: First,
    second?: Second,
  ): R {
    if (custom) optionsOf(custom);
    action(this as unknown as Field, custom, first as First, second as Second);
    return this as unknown as R;
  }

  /** @internal Takes a parser's outcome. */
  take(outcome: unknown, custom?: Custom): void {
    if (outcome instanceof Failure) this.fail(outcome, custom);
    else this.accept(outcome);
  }

  /** @internal Takes a parsed value, or `undefined` for an absent one. */
  accept(value: unknown): void {
    this.stage = "parsed";
    this.current = value;
    if (value === undefined && this.isDemanded()) this.fail(REQUIRED);
  }

  /** @internal Only the first failure is reported. */
  fail(failure: Failure, custom?: Custom): this {
    return this.failure ? this : this.end(this.scope.report(this.place(), failure, custom));
  }

  /** @internal Ends the chain for a reason that is already reported. */
  end(issue: Issue): this {
    this.failure = issue;
    this.scope.failure ??= issue;
    this.stage = "parsed";
    this.current = undefined;
    return this;
  }

  /** @internal Relative to the field's scope. */
  place(): Place {
    return this.locate(this.name);
  }

  /** @internal After a parser, blank text is a value. */
  isEmpty(): boolean {
    return this.stage === "parsed" ? this.current === undefined : isAbsent(this.current);
  }

  /** @internal */
  isDemanded(): boolean {
    return this.presence === "required" || this.presence === "present";
  }

  /** @internal The value as a programmer may see it. A part of a form is nested for that, which can fail the field. */
  plain(): unknown {
    const { current } = this;
    if (this.stage === "parsed" || !FormPart.is(current)) return current;
    const value = plainOf(current);
    if (!(value instanceof Failure)) return value;
    this.fail(value);
    return undefined;
  }

  private absentValue(): unknown {
    if (this.failure) return undefined;
    if (this.presence === "nullable" && wasSent(this.input)) return null;
    if (isInstance(this.fallback, FreshDefault)) this.fallback = this.fallback.make();
    return this.fallback;
  }
}

// This is `extends Steps`, but for the constructor. V8 does not inline that of a derived class, which would cost a
// tenth of the benchmark's order.
export interface Field<T = unknown, A = undefined> extends Steps<T, A, "field"> {}
Object.setPrototypeOf(Field.prototype, Steps.prototype);
