import { type Errors, groupByKey, type Issue } from "./issue.js";
import { ValidationError } from "./validation-error.js";

/** A result with errors. */
export class Failed {
  /** Tells this from a result with a value. */
  readonly ok = false;
  /** Messages by key. */
  readonly errors: Errors;
  /** The same errors in order, with paths, codes and params. */
  readonly issues: readonly Issue[];
  #error: ValidationError | undefined;

  /** @internal */
  constructor(issues: readonly Issue[]) {
    this.errors = groupByKey(issues);
    this.issues = issues.slice();
  }

  /** The errors to throw. It is made when first read, since its stack trace costs more than most validations. */
  get error(): ValidationError {
    this.#error ??= new ValidationError(this.issues);
    return this.#error;
  }
}

/** The typed value, or every error. */
export type Result<T> = { ok: true; value: T } | Pick<Failed, keyof Failed>;
