import { Chain } from "./chain.js";
import type { Tally } from "./errors/tally.js";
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

function isField(value: unknown): value is Chain {
  try {
    return value instanceof Chain;
  } catch {
    // A hostile proxy.
    return false;
  }
}

function shallowCopy(shape: unknown): Container | undefined {
  try {
    if (isPlainObject(shape)) return { ...shape };
    return Array.isArray(shape) ? (shape.slice() as unknown as Container) : undefined;
  } catch {
    // A getter threw, so this is raw input, which holds no fields.
    return undefined;
  }
}

/** A shape may hold raw input, so `depth` and `copies` guard against its nesting and its cycles. */
export function unwrap(shape: unknown, tally: Tally, depth = 0, copies?: Map<unknown, unknown>): unknown {
  if (isField(shape)) return shape.unwrap(tally);
  if (copies?.has(shape)) return copies.get(shape);
  const copy = depth <= MAX_DEPTH && shallowCopy(shape);
  if (!copy) return shape;
  let known = copies?.set(shape, copy);
  for (const key of Object.keys(copy)) {
    const item = copy[key];
    if (isField(item)) {
      copy[key] = item.unwrap(tally);
    } else if (typeof item === "object") {
      known ??= new Map([[shape, copy]]);
      copy[key] = unwrap(item, tally, depth + 1, known);
    }
  }
  return copy;
}
