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
  readonly links: Link[];
  /** The length of the shortest path to it. */
  depth: number;
  explored: boolean;
}

export interface Link {
  readonly segment: Segment;
  readonly node: Node;
}

/** Yields each object whose `validate()` is due, and takes back the result. So one walk serves sync and async. */
export type Steps<T> = Generator<object, T, unknown>;

export function isTooDeep(node: Node, depth: number): boolean {
  return depth > MAX_DEPTH && !isLeaf(node.value);
}

/** Reads each object below `data` once and has its method called, parents first. Gives the node of `data`. */
export function* explore(data: object, fieldName: FieldName): Steps<Node> {
  const nodes = new Map<object, Node>();
  let issueCount = 0;

  function nodeOf(value: object): Node {
    const node = nodes.get(value) ?? { value, issues: [], links: [], depth: Infinity, explored: false };
    nodes.set(value, node);
    return node;
  }

  function* enter(node: Node, depth: number): Steps<void> {
    if (node.explored || isTooDeep(node, depth)) return;
    node.explored = true;
    const { value } = node;
    if (hasMethod(value)) node.issues = issuesOf(yield value).map((issue) => rename(issue, value, fieldName));
    issueCount += node.issues.length;
    const holdsOnlyData = isContainer(value);
    for (const [segment, child] of childrenOf(value, fieldName)) {
      if (issueCount > MAX_ERRORS) return;
      if (!isData(child)) continue;
      if (holdsOnlyData) refuseUnawaited(child);
      const link = { segment, node: nodeOf(child) };
      node.links.push(link);
      yield* enter(link.node, depth + 1);
    }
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
  return root;
}
