import { misuse, refusePromise } from "../base/misuse.js";
import { mergeReturned, originOf } from "../chain/returned.js";
import { Context, Scope } from "../chain/scope.js";
import { Validator } from "../chain/validator.js";
import { copyIssue, type Issue } from "../errors/issue.js";
import { ROOT, renumbered } from "../errors/path.js";
import { ValidationError } from "../errors/validation-error.js";
import { pathAsSent } from "../source/lookup.js";

/**
 * What the functions of `refine` work on. To them an index is a position in the value. So where a list had gaps, they get
 * a scope apart, and its issues are given the indices that were sent once they are done.
 */
export class Refining {
  readonly v: Validator;
  private readonly scope: Scope;
  /** They lie in fields that failed, which the value lacks, and so have no position there. */
  private readonly earlier: readonly Issue[];

  constructor(
    private readonly outer: Scope,
    private readonly value: object,
  ) {
    const { mayHaveGaps, messages, labels } = outer.context;
    // The outer scope applies the limit.
    this.scope = mayHaveGaps ? new Scope(new Context({ messages, labels, maxErrors: Infinity }), outer.depth) : outer;
    if (mayHaveGaps) this.scope.context.numberedAsSent = new Set();
    this.earlier = mayHaveGaps ? [...outer.issues()] : [];
    for (const issue of this.earlier) this.scope.add(issue);
    this.v = new Validator(this.scope);
  }

  take(returned: unknown): void {
    if (returned == null) return;
    refusePromise(returned, "outside refineAsync(), the result of refine()");
    if (typeof returned !== "object") {
      misuse("refine() adds its errors with v.append(key, message), and returns nothing or a ValidationError");
    }
    mergeReturned(this.scope, ROOT, returned);
  }

  finish(): void {
    const { outer, scope } = this;
    if (scope === outer) return;
    const added = new Set(scope.issues());
    for (const issue of this.earlier) if (!added.delete(issue)) outer.pop(issue.key);
    outer.merge(ROOT, this.asSent([...added]));
    outer.failure ??= scope.failure;
  }

  /** What to throw in place of what a function threw, which may be from `v.throwIfErrors()`. */
  thrown(error: unknown): unknown {
    if (this.scope === this.outer || originOf(error) !== this.scope) return error;
    return new ValidationError(this.asSent(this.scope.issues()), this.scope.context.labels);
  }

  private asSent(issues: readonly Issue[]): Issue[] {
    const indicesOf = (list: unknown) => this.outer.context.indicesOf(list);
    return issues.map((issue) =>
      this.scope.context.numberedAsSent?.has(issue)
        ? issue
        : copyIssue(issue, renumbered(issue, pathAsSent(this.value, issue.path, indicesOf))),
    );
  }
}
