import { Checks } from "./checks.js";
import { Scope } from "./errors/scope.js";
import { Tally, type ValidatorOptions } from "./errors/tally.js";
import { Field, type Reader } from "./field.js";
import { refusePromise } from "./kind.js";
import { Failure } from "./parse/failure.js";
import { Failed, type Result } from "./result.js";
import { type Unwrap, unwrap } from "./shape.js";
import type { Source } from "./source/form.js";
import { leadsInto, valueAt } from "./source/lookup.js";
import { parseRecord } from "./source/nested.js";

function open(scope: Scope): Validator {
  return new Validator(scope as ValidatorOptions);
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
  constructor(options?: ValidatorOptions) {
    // The validator of a nested object is handed its scope in place of options.
    super(options instanceof Scope ? options : new Scope(new Tally(options), open));
  }

  /** Starts a chain of checks on one value. */
  field(key: string, value: unknown): Field {
    return new Field(this.scope, key, true, value);
  }

  /**
   * Gives a function that starts a chain on a field of `source`: an object, `FormData` or `URLSearchParams`.
   * Anything else is one error under `""`, and its fields then report nothing.
   */
  from(source: unknown): Reader {
    const record = parseRecord(source) ?? new Failure("object");
    if (!(record instanceof Failure)) return this.reader(record);
    this.scope.tally.report(this.scope.place, record);
    this.scope.tally.failedFields++;
    return (name) => this.field(name, undefined).mute();
  }

  /** `shape` with its fields replaced by their values, or every error. */
  result<S>(shape: S): Result<Unwrap<S>> {
    refusePromise(shape, "await it first");
    const { scope } = this;
    const value = scope.issues().length ? undefined : unwrap(shape, scope.tally);
    const reasons = scope.reasons();
    return reasons.length ? new Failed(reasons) : { ok: true, value: value as Unwrap<S> };
  }

  /** @internal */
  reader(source: Source): Reader {
    const { scope } = this;
    return (name) => {
      try {
        if (Object.hasOwn(source, name)) return new Field(scope, name, false, source[name]);
        const compound = leadsInto(source, name);
        return new Field(scope, name, compound, compound ? valueAt(source, name) : undefined);
      } catch {
        // A getter or proxy threw.
        scope.tally.report(scope.locate(name, false), new Failure("invalid"));
        return new Field(scope, name, false, undefined).mute();
      }
    };
  }
}
