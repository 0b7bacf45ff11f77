import { MAX_DEPTH } from "../base/limits.js";
import { type Segment, splitKey } from "../errors/path.js";
import { type Failure, TOO_DEEP } from "../parse/failure.js";

export type Source = Record<string, unknown>;

/** Everything that was sent under one name. */
interface Node {
  /** Sent as `a`. */
  values: unknown[];
  /** Sent as `a[]`. */
  appended: Node[];
  /** Sent as `a.b`, `a[b]` or `a[0]`. A map, so that `__proto__` is only a name and `a[999999999]` one entry. */
  children: Map<Segment, Node>;
}

const INDICES = /* @__PURE__ */ new WeakMap<object, number[]>();

/** The index that each item of a form's list was sent with, which deleted rows make differ from its position. */
export function submittedIndices(list: unknown): readonly number[] | undefined {
  return INDICES.get(list as object);
}

function createNode(): Node {
  return { values: [], appended: [], children: new Map() };
}

function childOf(node: Node, segment: Segment): Node {
  const child = node.children.get(segment) ?? createNode();
  if (segment === "") node.appended.push(child);
  else node.children.set(segment, child);
  return child;
}

function toObject({ children }: Node): Source {
  return Object.fromEntries(Array.from(children, ([name, child]) => [name, toValue(child)]));
}

function toValue(node: Node): unknown {
  const { values, appended, children } = node;
  if (values.length === 1 && !appended.length && !children.size) return values[0];
  const indices = [...children.keys()] as number[];
  if (indices.some((name) => typeof name !== "number")) {
    // A name that is both a value and an object gives a list of both: nothing is lost, and no check takes it for either.
    return values.length || appended.length ? [...values, ...appended.map(toValue), toObject(node)] : toObject(node);
  }
  indices.sort((a, b) => a - b);
  const items = [...indices.map((index) => toValue(children.get(index) as Node)), ...values, ...appended.map(toValue)];
  if (indices.length) {
    while (indices.length < items.length) indices.push((indices.at(-1) as number) + 1);
    INDICES.set(items, indices);
  }
  return items;
}

/** Nests the entries of `FormData` or `URLSearchParams` into what JSON would have given. */
export function readForm(entries: Iterable<[string, unknown]>): Source | Failure {
  const root = createNode();
  for (const [name, value] of entries) {
    // The last segment is the value's own name, so it adds no level.
    const path = splitKey(name);
    if (path.length > MAX_DEPTH + 1) return TOO_DEEP;
    path.reduce(childOf, root).values.push(value);
  }
  return toObject(root);
}
