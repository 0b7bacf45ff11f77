import { isPromise } from "../base/kind.js";
import { DEFINITION, type Definition } from "../chain/field.js";
import type { Unwrap } from "../chain/shape.js";
import type { Path } from "../errors/path.js";
import type { Result } from "../errors/result.js";
import type { ValidatorOptions } from "../errors/tally.js";
import { Validator } from "../validator/validator.js";

type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: Path }[] };

interface StandardOptions {
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

interface Standard<R> {
  /** Standard Schema v1. Its `libraryOptions` are the `Validator`'s options. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "fieldtally";
    readonly validate: (value: unknown, options?: StandardOptions) => R;
  };
}

// A schema takes any input, yet TanStack Form and React Hook Form want its input type to be their form's type. So
// none is stated, which reads as `unknown`. An intersection fits where one side does, and `Standard` fits every form.
interface Typed<T> {
  readonly "~standard": { readonly types?: { readonly output: T } | undefined };
}

interface Runs<C, P> {
  /** The typed value, or every error. */
  check(input: unknown, options?: ValidatorOptions): C;
  /** The typed value; throws a `ValidationError` where there are errors. */
  parse(input: unknown, options?: ValidatorOptions): P;
}

/** A schema whose value is a `T`. Name this type where a schema refers to itself. */
export type Schema<T> = Runs<Result<T>, T> & Standard<StandardResult<T>> & Typed<T>;

/** A schema made from an `async` function. */
export type AsyncSchema<T> = Runs<Promise<Result<T>>, Promise<T>> & Standard<Promise<StandardResult<T>>> & Typed<T>;

/** The type of a schema's value. */
export type Infer<S extends Typed<unknown>> = NonNullable<S["~standard"]["types"]>["output"];

function valueOrThrow(result: Result<unknown>): unknown {
  if (result.ok) return result.value;
  throw result.error;
}

function toStandard(result: Result<unknown>): StandardResult<unknown> {
  if (result.ok) return { value: result.value };
  return { issues: result.issues.map(({ message, path }) => (path.length ? { message, path } : { message })) };
}

/** Makes a schema from an `async` function. `check`, `parse` and `~standard.validate` then return promises. */
export function schema<S>(define: Definition<PromiseLike<S>>): AsyncSchema<Unwrap<S>>;
/**
 * Makes a schema from a plain function, which runs once for each input.
 *
 * @example
 * const Login = schema((f) => ({ email: f("email").required().email().canonical() }));
 */
export function schema<S>(define: Definition<S>): Schema<Unwrap<S>>;
export function schema(define: Definition<unknown>): unknown {
  function run(
    input: unknown,
    options: ValidatorOptions | undefined,
    finish: (result: Result<unknown>) => unknown,
  ): unknown {
    const v = new Validator(options);
    const shape = define(v.from(input), v);
    return isPromise(shape) ? shape.then((ready) => finish(v.result(ready))) : finish(v.result(shape));
  }
  return {
    check: (input: unknown, options?: ValidatorOptions) => run(input, options, (result) => result),
    parse: (input: unknown, options?: ValidatorOptions) => run(input, options, valueOrThrow),
    "~standard": {
      version: 1,
      vendor: "fieldtally",
      validate: (input: unknown, options?: StandardOptions) => run(input, options?.libraryOptions, toStandard),
    },
    [DEFINITION]: define,
  };
}
