import { isInstance } from "../base/kind.js";
import { HOST, type Host, type HostedOptions } from "../chain/marks.js";
import type { Body } from "../chain/object.js";
import { openInput } from "../chain/reader.js";
import { runSteps, type Step } from "../chain/step.js";
import { placeOfKey } from "../errors/path.js";
import { type Result, resultOf } from "../errors/result.js";
import type { ValidatorOptions } from "../errors/tally.js";
import { Failure } from "../parse/failure.js";
import { noteIndices } from "../source/indices.js";
import { openForm } from "../source/source.js";
import { rootScope } from "../validator/validator.js";

/** Checks a whole input that must be an object. */
export function checkObject(body: Body, input: unknown, options: ValidatorOptions | undefined): Result<unknown> {
  const scope = rootScope(options);
  const { source } = openInput(input, scope);
  return resultOf(scope, source && body.read(source, scope));
}

/** Learns what another copy of the package knows of the lists in a form. */
function adoptIndices(value: unknown, indicesOf: NonNullable<Host["indicesOf"]>): void {
  if (typeof value !== "object" || value === null) return;
  const indices = indicesOf(value);
  if (indices) noteIndices(value as unknown[], indices);
  for (const item of Object.values(value)) adoptIndices(item, indicesOf);
}

/** Checks a whole input by a rule. */
export function checkValue(
  steps: readonly Step[],
  input: unknown,
  options: HostedOptions | undefined,
): Result<unknown> {
  const scope = rootScope(options);
  const host = options?.[HOST];
  if (host?.indicesOf) adoptIndices(input, host.indicesOf);
  // The input is a field here, and entering it must not count as a level.
  scope.depth = host?.depth ?? -1;
  const opened = openForm(input);
  const field = scope.field(placeOfKey, "", opened);
  if (isInstance(opened, Failure)) field.fail(opened);
  else runSteps(field, steps);
  if (host) host.isAbsent = field.isEmpty();
  return resultOf(scope, field.value);
}
