import { isInstance } from "../base/kind.js";
import { hasSeparator, placeOfKey, placeOfProperty, ROOT } from "../errors/path.js";
import { Failure, INVALID } from "../parse/failure.js";
import { valueAt } from "../source/lookup.js";
import { NOT_AN_OBJECT, ownValue, parseSource, type Source } from "../source/source.js";
import { Field } from "./field.js";
import type { Scope } from "./scope.js";

/** Gives the field of a source by its name. */
export type Reader = (name: string) => Field;

// These two make the field of what was read from a source: a value, or the `Failure` of reading it.

export function propertyField(scope: Scope, name: string, read: unknown): Field {
  const field = new Field(scope, placeOfProperty, name, read);
  return read === INVALID ? field.fail(INVALID) : field;
}

export function fieldAtKey(scope: Scope, key: string, read: unknown): Field {
  const field = new Field(scope, placeOfKey, key, read);
  return isInstance(read, Failure) ? field.fail(read) : field;
}

/** Reads the own property of that name, or else follows the name as a path: a form nests `hub.mode` and `tags[]`. */
export function fieldOf(source: Source, scope: Scope, name: string): Field {
  const own = ownValue(source, name);
  if (own !== undefined || !hasSeparator(name)) return propertyField(scope, name, own);
  return fieldAtKey(scope, name, valueAt(source, placeOfKey(name).path, scope.context.outermost.goesByPosition));
}

export function readerOf(source: Source, scope: Scope): Reader {
  return (name) => fieldOf(source, scope, typeof name === "string" ? name : `${name}`);
}

/** A whole input as a source. Where it is none, that is one error under `""`. */
export function openInput(input: unknown, scope: Scope): Source | undefined {
  const source = parseSource(input) ?? NOT_AN_OBJECT;
  if (!(source instanceof Failure)) return source;
  const issue = scope.report(ROOT, source);
  scope.failure ??= issue;
  return undefined;
}
