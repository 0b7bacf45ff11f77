import { type Segment, toSegment } from "../errors/path.js";

const LEADING_ZEROS = /^0+/;

const submitted = /* @__PURE__ */ new WeakMap<object, readonly Segment[]>();

/** The index that each item of a form's list was sent with, which deleted rows make differ from its position. */
export function submittedIndices(list: unknown): readonly Segment[] | undefined {
  return submitted.get(list as object);
}

export function noteIndices(list: unknown[], indices: readonly Segment[]): void {
  submitted.set(list, indices);
}

/** Compares as text what `toSegment` left as text: `007`, or more digits than a number holds. */
function byValue(a: Segment, b: Segment): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const [left, right] = [a, b].map((index) => `${index}`.replace(LEADING_ZEROS, "")) as [string, string];
  if (left.length !== right.length) return left.length - right.length;
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** Keys of digits as indices, in numeric order. */
export function sortedIndices(keys: readonly string[]): Segment[] {
  return keys.map(toSegment).sort(byValue);
}
