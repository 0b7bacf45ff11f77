import { isError } from "../base/kind.js";
import { misuse, refusePromise } from "../base/misuse.js";
import type { Messages } from "../messages/types.js";
import { customIssue, type Issue } from "./issue.js";
import { ROOT } from "./path.js";

/** The method by which a `Validator`, `ValidationError` or `FieldError` of any copy of the package gives its issues. */
export const ISSUES: unique symbol = /* @__PURE__ */ Symbol.for("fieldtally.issues");

export const UNKNOWN_ERROR = "unknown error";

interface HasIssues {
  [ISSUES]?: (messages?: Partial<Messages>) => readonly Issue[];
}

/** What holds errors: a `Validator`, any `Error`, an array of those, or nil for none. */
export type ErrorSource =
  Error | { readonly issues: readonly Issue[]; hasErrors(): boolean } | readonly ErrorSource[] | null | undefined;

/**
 * The issues in `source`, as a new array. Throws `TypeError` on what is no error, which must not pass for "valid".
 * @param messages Words the errors of helpers, which have no validator of their own.
 */
export function issuesOf(source: unknown, messages?: Partial<Messages>): Issue[] {
  if (source == null) return [];
  if (Array.isArray(source)) return source.flatMap((item) => issuesOf(item, messages));
  const issues = (source as HasIssues)[ISSUES]?.(messages);
  if (issues) return [...issues];
  if (isError(source)) {
    return [customIssue(ROOT, source.message || UNKNOWN_ERROR, source)];
  }
  refusePromise(source, "an error");
  return misuse("an error must be a Validator, an Error or an array");
}
