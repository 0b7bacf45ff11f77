import { Field } from "../chain/field.js";
import { openInput, type Reader, readerOf } from "../chain/reader.js";
import { type Unwrap, unwrap } from "../chain/shape.js";
import { placeOfKey } from "../errors/path.js";
import { type Result, resultOf } from "../errors/result.js";
import { SCOPE } from "../errors/returned.js";
import { type Classes, Scope } from "../errors/scope.js";
import { Tally, type ValidatorOptions } from "../errors/tally.js";
import { Checks } from "./checks.js";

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
  /** @internal */
  override readonly [SCOPE]: Scope;

  /** @internal A view of an object within the input. */
  constructor(scope: Scope);
  /** Starts with no errors. Make one for each input. */
  constructor(options?: ValidatorOptions);
  constructor(start?: ValidatorOptions | Scope) {
    super();
    this[SCOPE] = start instanceof Scope ? start : rootScope(start);
  }

  /** Starts a chain of checks on one value. */
  field(key: string, value: unknown): Field {
    return this[SCOPE].field(placeOfKey, key, value);
  }

  /**
   * Gives a function that starts a chain on a field of `source`: an object, `FormData` or `URLSearchParams`.
   * Anything else is one error under `""`, and its fields then report nothing.
   */
  from(source: unknown): Reader {
    const scope = this[SCOPE];
    const opened = openInput(source, scope);
    if (opened.source) return readerOf(opened.source, scope);
    return (name) => scope.field(placeOfKey, name, undefined).end(opened.issue);
  }

  /** `shape` with its fields replaced by their values, or every error. */
  result<S>(shape: S): Result<Unwrap<S>> {
    const scope = this[SCOPE];
    return resultOf(scope, unwrap(shape, scope) as Unwrap<S>);
  }
}

const CLASSES: Classes = { Field, Validator };

/** The scope of a whole input, with no errors yet. */
export function rootScope(options: ValidatorOptions | undefined): Scope {
  return new Scope(new Tally(options), CLASSES);
}
