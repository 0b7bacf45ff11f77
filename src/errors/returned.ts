import { ISSUES, issuesOf } from "./collect.js";
import type { Issue } from "./issue.js";
import type { Place } from "./path.js";
import type { Scope } from "./scope.js";
import type { Tally } from "./tally.js";

/** All of a validator's state is under this key, so that a subclass may use any name. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol("scope");

const origins = /* @__PURE__ */ new WeakMap<object, Tally>();

/** Notes where a snapshot was taken, so that returning it there does not count its issues twice. */
export function noteOrigin(snapshot: object, tally: Tally): void {
  origins.set(snapshot, tally);
}

/** Whether a value is a `Validator`, `ValidationError` or `FieldError`. */
export function holdsIssues(value: unknown): value is object {
  try {
    return typeof value === "object" && value !== null && ISSUES in value;
  } catch {
    // A hostile proxy.
    return false;
  }
}

/** Adds the errors that a programmer's function returned, under a place in `scope`. Gives the first, if any. */
export function mergeReturned(scope: Scope, relative: Place, holder: object): Issue | undefined {
  const validatorScope = (holder as { [SCOPE]?: Scope })[SCOPE];
  // As in `(row, index) => v.sub("rows", index, err)`, which has added them already.
  if (validatorScope?.tally === scope.tally || origins.get(holder) === scope.tally) return undefined;
  return scope.merge(relative, issuesOf(holder, scope.tally.messages));
}
