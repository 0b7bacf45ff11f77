import type { Segment } from "../errors/path.js";

const LEADING_ZEROS = /^0+/;

// A hidden property, since a `WeakMap` with a million lists slows every garbage collection.
const INDICES: unique symbol = /* @__PURE__ */ Symbol("indices");

const itemMaps = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** The index that each item of a form's list was sent with, which deleted rows make differ from its position. */
export function submittedIndices(list: unknown): readonly Segment[] | undefined {
  try {
    return Array.isArray(list) && INDICES in list ? (list[INDICES] as readonly Segment[]) : undefined;
  } catch {
    // A hostile proxy.
    return undefined;
  }
}

export function noteIndices(list: unknown[], indices: readonly Segment[]): void {
  Object.defineProperty(list, INDICES, { value: indices });
}

/** The items of a form's list by their submitted index. It is made once, since each row may be looked up by itself. */
export function itemsByIndex(list: unknown[], indices: readonly Segment[]): Map<string, unknown> {
  const items = itemMaps.get(list) ?? new Map(indices.map((index, position) => [`${index}`, list[position]]));
  itemMaps.set(list, items);
  return items;
}

function significant(digits: string): string {
  return digits.startsWith("0") ? digits.replace(LEADING_ZEROS, "") : digits;
}

/** Orders keys of digits. It compares them as text, since they may have more digits than a number holds. */
export function byValue(a: string, b: string): number {
  const left = significant(a);
  const right = significant(b);
  if (left.length !== right.length) return left.length - right.length;
  if (left === right) return 0;
  return left < right ? -1 : 1;
}
