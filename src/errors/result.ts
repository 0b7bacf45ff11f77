import { type Errors, groupByKey, type Issue } from "./issue.js";
import type { Labels } from "./render.js";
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

const labelsOf = /* @__PURE__ */ new WeakMap<object, Labels>();

const LAZY_ERROR: PropertyDescriptor = {
  enumerable: true,
  get(this: Failed): ValidationError {
    const error = thrown.get(this) ?? new ValidationError(this.issues, labelsOf.get(this));
    thrown.set(this, error);
    return error;
  },
};

/** Without `error`, which would only repeat `errors`. */
function toJSON(this: Failed): Omit<Failed, "error"> {
  return { ok: this.ok, errors: this.errors, issues: this.issues };
}

const TO_JSON: PropertyDescriptor = { value: toJSON };

/** A plain object, since React's server actions return no other. */
export function failedWith(issues: readonly Issue[], labels: Labels | undefined): Result<never> {
  const result = { ok: false, errors: groupByKey(issues), issues: issues.slice() } as Partial<Failed>;
  if (labels) labelsOf.set(result, labels);
  // An own property, so that `{ ...result }` has it, as its type says.
  Object.defineProperty(result, "error", LAZY_ERROR);
  return Object.defineProperty(result, "toJSON", TO_JSON) as Failed;
}

export function isFailedResult(value: object): boolean {
  return (value as { toJSON?: unknown }).toJSON === toJSON;
}
