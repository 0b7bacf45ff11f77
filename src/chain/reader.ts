import { isInstance } from "../base/kind.js";
import type { Issue } from "../errors/issue.js";
import { hasSeparator, placeOfKey, placeOfProperty, ROOT } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import { Failure, INVALID } from "../parse/failure.js";
import { valueAt } from "../source/lookup.js";
import { hasName, NOT_AN_OBJECT, parseSource, type Source, valueIn } from "../source/source.js";
import type { Field } from "./field.js";

/** Gives the field of a source by its name. */
export type Reader = (name: string) => Field;

function fieldAtPath(source: Source, scope: Scope, key: string): Field {
  const value = valueAt(source, placeOfKey(key).path);
  if (isInstance(value, Failure)) return scope.field(placeOfKey, key, undefined).fail(value);
  return scope.field(placeOfKey, key, value);
}

function fieldNotOwn(source: Source, scope: Scope, name: string): Field {
  return hasSeparator(name) ? fieldAtPath(source, scope, name) : scope.field(placeOfProperty, name, undefined);
}

/** Reads the own property of that name, or else follows the name as a path: a form nests `hub.mode` and `tags[]`. */
export function fieldOf(source: Source, scope: Scope, name: string): Field {
  try {
    if (!hasName(source, name)) return fieldNotOwn(source, scope, name);
    return scope.field(placeOfProperty, name, valueIn(source, name));
  } catch {
    // A getter or proxy threw.
    return scope.field(placeOfKey, name, undefined).fail(INVALID);
  }
}

export function readerOf(source: Source, scope: Scope): Reader {
  return (name) => fieldOf(source, scope, typeof name === "string" ? name : `${name}`);
}

/** A whole input as a source. Where it is none, that is one error under `""`. */
export function openInput(input: unknown, scope: Scope): { source: Source } | { source?: undefined; issue: Issue } {
  const source = parseSource(input) ?? NOT_AN_OBJECT;
  if (!(source instanceof Failure)) return { source };
  const issue = scope.report(ROOT, source);
  scope.failure ??= issue;
  return { issue };
}
