import { isLiteral } from "../base/kind.js";
import { setOwn } from "../base/objects.js";
import { fieldOf } from "../chain/reader.js";
import { runSteps, type Step } from "../chain/step.js";
import { hasSeparator, placeOfProperty } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import { INVALID } from "../parse/failure.js";
import type { Source } from "../source/source.js";

export interface NamedRule {
  readonly name: string;
  readonly steps: readonly Step[];
}

/** Checks the fields of an object, and gives those that have a value. */
export type FieldsReader = (source: Source, scope: Scope) => Record<string, unknown>;

export function readField(source: Source, scope: Scope, { name, steps }: NamedRule): unknown {
  const field = fieldOf(source, scope, name);
  runSteps(field, steps);
  return field.value;
}

/** A getter or proxy threw. */
export function failUnreadable(scope: Scope, name: string): undefined {
  scope.field(placeOfProperty, name, undefined).fail(INVALID);
}

/** Reads a name that a literal cannot inherit, which spares a test of whether it is its own. */
function readOwnField(source: Record<string, unknown>, scope: Scope, { name, steps }: NamedRule): unknown {
  let input: unknown;
  try {
    input = source[name];
  } catch {
    return failUnreadable(scope, name);
  }
  const field = scope.field(placeOfProperty, name, input);
  runSteps(field, steps);
  return field.value;
}

export function fieldsReader(fields: readonly NamedRule[]): FieldsReader {
  const named = fields.map(({ name, steps }) => ({ name, steps, isPath: hasSeparator(name) }));
  return (source, scope) => {
    const literal = isLiteral(source) ? source : undefined;
    const values: Record<string, unknown> = {};
    for (const field of named) {
      const isPlain = !field.isPath && !(field.name in Object.prototype);
      const value = literal && isPlain ? readOwnField(literal, scope, field) : readField(source, scope, field);
      if (value === undefined) continue;
      if (isPlain) values[field.name] = value;
      else setOwn(values, field.name, value);
    }
    return values;
  };
}
