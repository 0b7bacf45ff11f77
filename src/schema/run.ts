import { isInstance } from "../base/kind.js";
import type { Body } from "../chain/object.js";
import { openInput } from "../chain/reader.js";
import { runSteps, type Step } from "../chain/step.js";
import { placeOfKey } from "../errors/path.js";
import { type Result, resultOf } from "../errors/result.js";
import type { ValidatorOptions } from "../errors/tally.js";
import { Failure } from "../parse/failure.js";
import { openForm } from "../source/source.js";
import { rootScope } from "../validator/validator.js";

/** Checks a whole input that must be an object. */
export function checkObject(body: Body, input: unknown, options: ValidatorOptions | undefined): Result<unknown> {
  const scope = rootScope(options);
  const { source } = openInput(input, scope);
  return resultOf(scope, source && body.read(source, scope));
}

/** Checks a whole input by a rule. */
export function checkValue(
  steps: readonly Step[],
  input: unknown,
  options: ValidatorOptions | undefined,
): Result<unknown> {
  const scope = rootScope(options);
  // The input is a field here, and entering it must not count as a level.
  scope.depth = -1;
  const opened = openForm(input);
  const field = scope.field(placeOfKey, "", opened);
  if (isInstance(opened, Failure)) field.fail(opened);
  else runSteps(field, steps);
  return resultOf(scope, field.value);
}
