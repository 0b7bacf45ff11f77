import { copyIssue, type Issue, reword } from "../errors/issue.js";
import type { Path, Place, Segment } from "../errors/path.js";
import { Tally } from "../errors/tally.js";
import type { Messages } from "../messages/types.js";
import { TOO_DEEP } from "../parse/failure.js";
import { nodesInCycles } from "./cycles.js";
import { isTooDeep, type Link, type Node } from "./graph.js";
import type { FieldJoin } from "./names.js";

/**
 * The issues of every node, under each path to it. The paths through a cycle are countless, so a node that is part
 * of one is reported only at its home: the first of its shortest paths.
 */
export function report(root: Node, fieldJoin: FieldJoin, messages: Partial<Messages> | undefined): readonly Issue[] {
  const tally = new Tally({ messages });
  const path: Segment[] = [];
  const visitedAtHome = new Set<Node>();
  /** Also takes each node that had nothing to report, or shared objects would cost 2^depth. */
  const onlyAtHome = nodesInCycles(root);
  /** The links that are worth following again, so that a second visit costs no more than its errors. */
  const linksToErrors = new Map<Node, Link[]>();

  function placeOf(relative: Path): Place {
    const key = fieldJoin([...path, ...relative.slice(0, -1)], String(relative.at(-1) ?? ""));
    return { key, path: [...path, ...relative] };
  }

  function visit(node: Node): void {
    const isHome = path.length === node.depth && !visitedAtHome.has(node);
    if (tally.full || (!isHome && onlyAtHome.has(node))) return;
    if (isHome) visitedAtHome.add(node);

    const countBefore = tally.issues.length;
    if (isTooDeep(node, path.length)) tally.report(placeOf([]), TOO_DEEP);
    else enter(node, isHome ? node.links : (linksToErrors.get(node) ?? node.links));
    if (tally.issues.length === countBefore) onlyAtHome.add(node);
  }

  function enter(node: Node, links: readonly Link[]): void {
    for (const issue of node.issues) {
      if (tally.full) return;
      tally.add(copyIssue(reword(issue, messages), placeOf(issue.path)));
    }
    for (const link of links) {
      path.push(link.segment);
      visit(link.node);
      path.pop();
    }
    linksToErrors.set(
      node,
      links.filter((link) => !onlyAtHome.has(link.node)),
    );
  }

  visit(root);
  return tally.issues;
}
