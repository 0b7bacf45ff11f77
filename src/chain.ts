import { customIssue, type Issue } from "./errors/issue.js";
import type { Segment } from "./errors/path.js";
import { Scope } from "./errors/scope.js";
import { MAX_DEPTH } from "./limits.js";
import { Failure, TOO_DEEP } from "./parse/failure.js";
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
  /** @internal Why the field has no value. */
  failure: Issue | undefined = undefined;
  private needed = false;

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
    return (this.isEmpty() && !this.failure ? this.fallback : this.current) as O | undefined;
  }

  /** @internal Ends the chain for a reason that is already reported. */
  end(issue: Issue): never {
    this.failure = issue;
    this.scope.failure ??= issue;
    this.current = undefined;
    return this as never;
  }

  /** @internal */
  protected isEmpty(): boolean {
    return this.raw ? isAbsent(this.current) : this.current === undefined;
  }

  /** @internal Takes a parser's outcome. Like `end`, it returns `this`, whose new type the step's signature gives. */
  step(outcome: unknown, custom?: Custom): never {
    this.raw = false;
    if (outcome instanceof Failure) return this.fail(outcome, custom);
    this.current = outcome;
    return outcome === undefined && this.needed ? this.demand(true) : (this as never);
  }

  /** @internal For `required` and `present`, which leave the value as it is. */
  protected demand(missing: boolean, custom?: Custom): never {
    this.needed = true;
    return missing ? this.fail(new Failure("required"), custom) : (this as never);
  }

  /** @internal */
  protected refuse(message: Message): never {
    return this.end(
      this.scope.tally.add(customIssue(this.scope.locate(this.name, this.compound), word(message, NO_PARAMS))),
    );
  }

  /** @internal Reads a nested object or list in a scope of its own. Any failure inside fails this field. */
  protected nest(read: (scope: Scope) => unknown): never {
    const { scope } = this;
    if (scope.depth >= MAX_DEPTH) {
      // All that holds it counts as too deep from now on, or a cycle that branches would take exponential time.
      for (let outer = scope; outer.parent; outer = outer.parent) outer.depth = MAX_DEPTH;
      return this.step(TOO_DEEP);
    }
    const inner = new Scope(scope.tally, scope.open, scope, this.name, this.compound);
    const value = read(inner);
    const reason = inner.reason();
    return reason ? this.end(reason) : this.step(value);
  }

  private fail(failure: Failure, custom?: Custom): never {
    const { scope } = this;
    return this.end(this.failure ?? scope.tally.report(scope.locate(this.name, this.compound), failure, custom));
  }
}
