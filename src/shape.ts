import { Chain } from "./chain.js";
import type { Scope } from "./errors/scope.js";
import { isPlainObject } from "./kind.js";
import { MAX_DEPTH } from "./limits.js";

type HasMethods<S> = [Extract<S[keyof S], (...args: never[]) => unknown>] extends [never] ? false : true;

/** A shape with every field in it replaced by that field's value. Class instances stay as they are. */
export type Unwrap<S> =
  S extends Chain<infer O>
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

/**
 * Copies a shape with its fields replaced by their values. A failed field fails `scope`, even one of another validator.
 * A shape may also hold raw input, so `depth`, `copies` and the `catch` guard against its nesting, cycles and getters.
 */
export function unwrap(shape: unknown, scope: Scope, depth = 0, copies?: Map<unknown, unknown>): unknown {
  try {
    if (shape instanceof Chain) {
      scope.failure ??= shape.failure;
      return shape.value;
    }
    const isArray = Array.isArray(shape);
    if (depth > MAX_DEPTH || !(isArray || isPlainObject(shape))) return shape;
    if (copies?.has(shape)) return copies.get(shape);
    const copy = (isArray ? shape.slice() : { ...shape }) as Container;
    // Most shapes are flat, and need no map.
    const known = depth ? (copies ?? new Map()).set(shape, copy) : undefined;
    for (const key in copy) copy[key] = unwrap(copy[key], scope, depth + 1, known);
    return copy;
  } catch {
    return shape;
  }
}
