import { Field, type Reader, readerOf } from "../chain/field.js";
import { type Unwrap, unwrap } from "../chain/shape.js";
import type { Issue } from "../errors/issue.js";
import { Failed, type Result } from "../errors/result.js";
import { Scope } from "../errors/scope.js";
import { Tally, type ValidatorOptions } from "../errors/tally.js";
import { Failure } from "../parse/failure.js";
import { parseRecord } from "../source/nested.js";
import { SCOPE } from "./accumulator.js";
import { Checks } from "./checks.js";

declare module "../chain/field.js" {
  interface Nested {
    validator: Validator;
  }
}

/** The validator of a nested object, which shares its parent's errors and so does not run the constructor. */
function open(scope: Scope): Validator {
  const nested = Object.create(Validator.prototype);
  nested[SCOPE] = scope;
  return nested;
}

/**
 * Collects every error of one input.
 *
 * @example
 * const v = new Validator();
 * v.required("email", body.email);
 * const email = v.email("email", body.email);
 * return v.errorOrNil();
 */
export class Validator extends Checks {
  /** Starts with no errors. Make one for each input. */
  constructor(options?: ValidatorOptions) {
    super(new Scope(new Tally(options), open));
  }

  /** Starts a chain of checks on one value. */
  field(key: string, value: unknown): Field {
    return new Field(this[SCOPE], key, true, value);
  }

  /**
   * Gives a function that starts a chain on a field of `source`: an object, `FormData` or `URLSearchParams`.
   * Anything else is one error under `""`, and its fields then report nothing.
   */
  from(source: unknown): Reader {
    const scope = this[SCOPE];
    const record = parseRecord(source) ?? new Failure("object");
    if (!(record instanceof Failure)) return readerOf(record, scope);
    const whole: Field = this.field("", source).step(record);
    return (name) => this.field(name, undefined).end(whole.failure as Issue);
  }

  /** `shape` with its fields replaced by their values, or every error. */
  result<S>(shape: S): Result<Unwrap<S>> {
    const { [SCOPE]: scope, issues } = this;
    if (issues.length) return new Failed(issues);
    const value = unwrap(shape, scope) as Unwrap<S>;
    return scope.failure ? new Failed([scope.failure]) : { ok: true, value };
  }
}
