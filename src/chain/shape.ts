import { isPlainObject } from "../base/kind.js";
import { MAX_DEPTH } from "../base/limits.js";
import { refusePromise } from "../base/misuse.js";
import type { Issue } from "../errors/issue.js";
import { Scope } from "../errors/scope.js";

export declare const OUTPUT: unique symbol;

/** Only a type: a field that gives an `O` in a result. */
export interface Gives<O> {
  readonly [OUTPUT]: O;
}

type HasMethods<S> = [Extract<S[keyof S], (...args: never[]) => unknown>] extends [never] ? false : true;

/** A shape with every field in it replaced by that field's value. Class instances stay as they are. */
export type Unwrap<S> =
  S extends Gives<infer O>
    ? O
    : S extends readonly unknown[] | Record<string, unknown>
      ? { [K in keyof S]: Unwrap<S[K]> }
      : S extends object
        ? HasMethods<S> extends true
          ? S
          : S extends (...args: never[]) => unknown
            ? S
            : { [K in keyof S]: Unwrap<S[K]> }
        : S;

type Container = Record<string, unknown>;

/** Fields import this file, so they are known here by their scope and not by their class. */
function isField(value: unknown): value is { failure: Issue | undefined; value: unknown } {
  return (value as { scope?: unknown } | undefined)?.scope instanceof Scope;
}

// A shape may also hold raw input, so `depth`, `copies` and the `catch` guard against its nesting, cycles and getters.
function copyOf(shape: unknown, scope: Scope, depth: number, copies?: Map<unknown, unknown>): unknown {
  try {
    if (isField(shape)) {
      scope.failure ??= shape.failure;
      return shape.value;
    }
    const isArray = Array.isArray(shape);
    if (depth > MAX_DEPTH || !(isArray || isPlainObject(shape))) return shape;
    if (copies?.has(shape)) return copies.get(shape);
    const copy = (isArray ? shape.slice() : { ...shape }) as Container;
    // Most shapes are flat, and need no map.
    const known = depth ? (copies ?? new Map()).set(shape, copy) : undefined;
    for (const key in copy) {
      const item = copy[key];
      copy[key] = isField(item) && !item.failure ? item.value : copyOf(item, scope, depth + 1, known);
    }
    return copy;
  } catch {
    return shape;
  }
}

/** Copies a shape with its fields replaced by their values. A failed field fails `scope`, even one of another validator. */
export function unwrap(shape: unknown, scope: Scope): unknown {
  refusePromise(shape, "a nested or unawaited value");
  return copyOf(shape, scope, 0);
}
