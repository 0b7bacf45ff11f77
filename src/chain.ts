import { customIssue } from "./errors/issue.js";
import type { Place, Segment } from "./errors/path.js";
import type { Scope } from "./errors/scope.js";
import type { Tally } from "./errors/tally.js";
import { MAX_DEPTH } from "./limits.js";
import { Failure } from "./parse/failure.js";
import { isAbsent } from "./parse/input.js";
import { type Custom, type Message, NO_PARAMS, word } from "./wording.js";

/** A field's value in a result: `T`, and what it gives when absent, unless that is a `T` too. */
export type Output<T, A> = T | (A extends T ? never : A);

/** The state of a `Field`, apart from its steps. */
export class Chain<O = unknown> {
  /** Only a type: what the field gives in a result. */
  declare protected readonly output: O;
  /** @internal Whether no step has parsed the input yet. */
  protected raw = true;
  /** @internal */
  protected fallback: unknown = undefined;
  private needed = false;
  private failed = false;

  /** @internal */
  constructor(
    private readonly scope: Scope,
    private readonly name: Segment,
    private readonly compound: boolean,
    /** @internal The value so far. It is `undefined` after a failure, so that later steps find nothing to check. */
    protected current: unknown,
  ) {}

  /** The result so far; `undefined` where the field failed, or is absent and has no default. */
  get value(): O | undefined {
    if (this.failed) return undefined;
    return (this.isEmpty() ? this.fallback : this.current) as O;
  }

  /** @internal Ends the chain with no error of its own, because another one already explains it. */
  mute(): this {
    this.failed = true;
    this.current = undefined;
    this.scope.tally.failedFields++;
    return this;
  }

  /** @internal The value for a result of `tally`. A failed field of another validator fails that result too. */
  unwrap(tally: Tally): unknown {
    if (this.failed && this.scope.tally !== tally) {
      tally.failedFields++;
      for (const issue of this.scope.reasons()) tally.keep(issue);
    }
    return this.value;
  }

  /** @internal */
  protected isEmpty(): boolean {
    return this.raw ? isAbsent(this.current) : this.current === undefined;
  }

  /** @internal Takes a parser's outcome. It returns `this`, whose new type the step's signature gives. */
  protected step(outcome: unknown, custom?: Custom): never {
    this.raw = false;
    if (outcome instanceof Failure) this.fail(outcome, custom);
    else if (outcome === undefined && this.needed) this.fail(new Failure("required"));
    else this.current = outcome;
    return this as never;
  }

  /** @internal Takes the outcome of `required` or `present`, which leave the value as it is. */
  protected demand(outcome: unknown, custom: Custom): never {
    this.needed = true;
    if (outcome instanceof Failure) this.fail(outcome, custom);
    return this as never;
  }

  /** @internal */
  protected failCustom(message: Message): void {
    this.scope.tally.add(customIssue(this.place(), word(message, NO_PARAMS)));
    this.mute();
  }

  /** @internal Reads a nested object or list in a scope of its own. Any failure inside fails this field. */
  protected nest(read: (scope: Scope) => unknown): never {
    const { scope } = this;
    if (scope.depth >= MAX_DEPTH) {
      scope.tally.reportTooDeep(this.place());
      scope.abandon();
    }
    if (scope.abandoned || scope.tally.full) return this.mute() as never;
    const inner = scope.enter(this.name, this.compound);
    const value = read(inner);
    return inner.hasFailed() ? (this.mute() as never) : this.step(value);
  }

  private place(): Place {
    return this.scope.locate(this.name, this.compound);
  }

  private fail(failure: Failure, custom?: Custom): void {
    if (this.failed) return;
    // Past `maxErrors` the place is not worth building.
    if (!this.scope.tally.full) this.scope.tally.report(this.place(), failure, custom);
    this.mute();
  }
}
