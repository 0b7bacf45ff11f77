import { MAX_DEPTH, MAX_ERRORS } from "../base/limits.js";
import { issuesOf } from "../errors/collect.js";
import type { Issue } from "../errors/issue.js";
import type { Segment } from "../errors/path.js";
import { childrenOf, hasMethod, isContainer, isData, isLeaf, refuseUnawaited } from "./contents.js";
import { type FieldName, rename } from "./names.js";

/** One object of the data, however many paths lead to it. */
export interface Node {
  readonly value: object;
  /** What its method returned, with paths that start at the object. */
  issues: readonly Issue[];
  /** The ways on, but for those that are known to lead to nothing wrong. */
  links: readonly Link[];
  /** Whether containers alone led to it, itself included. */
  readonly isPlainData: boolean;
  /** The length of the shortest path to it. */
  depth: number;
  explored: boolean;
}

export interface Link {
  readonly segment: Segment;
  readonly node: Node;
}

/** Yields each object whose `validate()` is due, and takes back the result. So one walk serves sync and async. */
export type Walk<T> = Generator<object, T, unknown>;

const NONE: readonly never[] = [];

export function isTooDeep(node: Node, depth: number): boolean {
  return depth > MAX_DEPTH && !isLeaf(node.value);
}

/**
 * Reads each object below `data` once and has its method called, parents first.
 * Gives the node of `data`, or nothing where all is valid.
 */
export function* explore(data: object, fieldName: FieldName): Walk<Node | undefined> {
  const nodes = new Map<object, Node>();
  /** Objects with nothing wrong at or below them. Most are, and a node for each would outweigh the data. */
  const spotless = new Set<object>();
  let issueCount = 0;
  let wentTooDeep = false;

  function nodeOf(value: object, parent?: Node): Node {
    const known = nodes.get(value);
    if (known) return known;
    const isPlainData = (!parent || parent.isPlainData) && isContainer(value);
    const node = { value, issues: NONE, links: NONE, isPlainData, depth: Infinity, explored: false };
    nodes.set(value, node);
    return node;
  }

  function* enter(node: Node, depth: number): Walk<void> {
    if (node.explored) return;
    if (isTooDeep(node, depth)) {
      wentTooDeep = true;
      return;
    }
    node.explored = true;
    const { value } = node;
    if (hasMethod(value)) node.issues = issuesOf(yield value).map((issue) => rename(issue, value, fieldName));
    // Only the first `tooDeep` is kept, so these bring the limit no nearer.
    issueCount += node.issues.filter((issue) => issue.code !== "tooDeep").length;
    node.links = yield* enterChildren(node, depth + 1);
    if (node.issues.length || node.links.length) return;
    nodes.delete(value);
    spotless.add(value);
  }

  function* enterChildren(parent: Node, depth: number): Walk<Link[]> {
    const links: Link[] = [];
    for (const [segment, child] of childrenOf(parent.value, fieldName)) {
      if (issueCount > MAX_ERRORS) break;
      if (!isData(child) || spotless.has(child)) continue;
      if (parent.isPlainData) refuseUnawaited(child);
      const node = nodeOf(child, parent);
      yield* enter(node, depth);
      if (!spotless.has(child)) links.push({ segment, node });
    }
    // A copy has no spare room, which `push` leaves plenty of.
    return links.slice();
  }

  const root = nodeOf(data);
  root.depth = 0;
  // Breadth first, to find the shortest paths. What was too deep by the first path to it may not be by these.
  const queue = [root];
  for (const node of queue) {
    yield* enter(node, node.depth);
    for (const { node: child } of node.links) {
      if (child.depth !== Infinity) continue;
      child.depth = node.depth + 1;
      queue.push(child);
    }
  }
  return wentTooDeep || queue.some((node) => node.issues.length) ? root : undefined;
}
