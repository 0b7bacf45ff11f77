import { setOwn } from "../base/objects.js";
import type { Field } from "../chain/field.js";
import { fieldOf } from "../chain/reader.js";
import { runSteps, type Step } from "../chain/step.js";
import type { Scope } from "../errors/scope.js";
import type { Source } from "../source/source.js";

export interface NamedRule {
  readonly name: string;
  readonly steps: readonly Step[];
}

/** Checks the fields of an object, and gives those that have a value. */
export type FieldsReader = (source: Source, scope: Scope) => Record<string, unknown>;

export function fieldsReader(fields: readonly NamedRule[]): FieldsReader {
  return (source, scope) => {
    const values: Record<string, unknown> = {};
    for (const { name, steps } of fields) {
      const field: Field = fieldOf(source, scope, name);
      runSteps(field, steps);
      const { value } = field;
      if (value !== undefined) setOwn(values, name, value);
    }
    return values;
  };
}
