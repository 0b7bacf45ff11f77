export const UNREADABLE = "Unreadable";

/**
 * The built-in type of a value, such as `Date` or `FormData`. Unlike `instanceof` it holds across realms, and it
 * does not make Node load its fetch classes.
 */
export function kindOf(value: unknown): string {
  try {
    // Reading the prototype here exposes a hostile proxy before an `instanceof` elsewhere can throw on it.
    if (value != null) Object.getPrototypeOf(value);
    const tag = Object.prototype.toString.call(value);
    return tag === "[object Object]" ? "Object" : tag.slice(8, -1);
  } catch {
    return UNREADABLE;
  }
}

/** Whether this is an object literal of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (kindOf(value) !== "Object") return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A `Date`'s milliseconds; `NaN` for an invalid one and for anything else. */
export function timeOf(value: unknown): number {
  try {
    return kindOf(value) === "Date" ? Date.prototype.getTime.call(value) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}

/** The size, type and name of a `Blob` or `File`; `undefined` for anything else. */
export function describeFile(value: unknown): { size: number; type: string; name: unknown } | undefined {
  const kind = kindOf(value);
  if (kind !== "File" && kind !== "Blob") return undefined;
  try {
    const { size, type, name } = value as File;
    return typeof size === "number" && typeof type === "string" ? { size, type, name } : undefined;
  } catch {
    return undefined;
  }
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
  } catch {
    return false;
  }
}

/** Throws where a callback that must answer at once gave a promise, which would otherwise pass as a value. */
export function refusePromise(value: unknown, advice: string): void {
  if (!isPromise(value)) return;
  // Nobody will await it, and its rejection must not end the process on top of this error.
  value.then(undefined, () => {});
  throw new TypeError(`fieldtally: got a promise; ${advice}`);
}
