import { type Errors, groupByKey, type Issue } from "./issue.js";
import { ValidationError } from "./validation-error.js";

/** A result with errors. */
interface Failed {
  /** Tells this from a result with a value. */
  readonly ok: false;
  /** Messages by key. */
  readonly errors: Errors;
  /** The same errors in order, with paths, codes and params. */
  readonly issues: readonly Issue[];
  /** The errors to throw. It is made when first read, since its stack trace costs more than most validations. */
  readonly error: ValidationError;
}

/** The typed value, or every error. */
export type Result<T> = { ok: true; value: T } | Pick<Failed, keyof Failed>;

const thrown = /* @__PURE__ */ new WeakMap<Failed, ValidationError>();

const LAZY_ERROR: PropertyDescriptor = {
  enumerable: true,
  get(this: Failed): ValidationError {
    const error = thrown.get(this) ?? new ValidationError(this.issues);
    thrown.set(this, error);
    return error;
  },
};

class FailedResult implements Failed {
  readonly ok = false;
  readonly errors: Errors;
  readonly issues: readonly Issue[];
  declare readonly error: ValidationError;

  constructor(issues: readonly Issue[]) {
    this.errors = groupByKey(issues);
    this.issues = issues.slice();
    // An own property, so that `{ ...result }` has it, as its type says.
    Object.defineProperty(this, "error", LAZY_ERROR);
  }

  /** Without `error`, which would only repeat `errors`. */
  toJSON(): Omit<Failed, "error"> {
    return { ok: this.ok, errors: this.errors, issues: this.issues };
  }
}

export function failedWith(issues: readonly Issue[]): Result<never> {
  return new FailedResult(issues);
}
