/**
 * The built-in type of a value, such as `Date` or `FormData`. Unlike `instanceof` it holds across realms, and it
 * does not make Node load its fetch classes.
 */
export function kindOf(value: unknown): string {
  try {
    const tag = Object.prototype.toString.call(value);
    return tag === "[object Object]" ? "Object" : tag.slice(8, -1);
  } catch {
    // A hostile proxy.
    return "";
  }
}

/** Whether this is an object literal of any realm, or has no prototype. A hostile proxy makes it throw. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  // Reading a prototype is slow, so the common case goes first.
  if (value?.constructor === Object) return true;
  return kindOf(value) === "Object" && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Whether an object inherits nothing but this realm's `Object.prototype`, so that any other name it has is its own. */
export function isLiteral(value: unknown): value is Record<string, unknown> {
  try {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    if ((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] !== undefined) return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null;
  } catch {
    // A hostile proxy.
    return false;
  }
}

/** A `Date`'s milliseconds; `NaN` for an invalid one and for anything else. */
export function timeOf(value: unknown): number {
  try {
    return kindOf(value) === "Date" ? Date.prototype.getTime.call(value) : NaN;
  } catch {
    return NaN;
  }
}

export function isFile(value: unknown): value is File {
  return /^(File|Blob)$/.test(kindOf(value));
}

export function isError(value: unknown): value is Error {
  return isInstance(value, Error) || kindOf(value) === "Error";
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
  } catch {
    return false;
  }
}

export function isStandardSchema(value: unknown): boolean {
  return typeof (value as { "~standard"?: { validate?: unknown } } | undefined)?.["~standard"]?.validate === "function";
}

/**
 * `instanceof` for a value from outside, where a hostile proxy would make it throw. One test for many classes is slow
 * in V8, so those that every field meets have their own `is`.
 */
export function isInstance<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  try {
    return value instanceof type;
  } catch {
    return false;
  }
}
