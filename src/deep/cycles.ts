import type { Node } from "./graph.js";

/** The nodes in the order in which a depth-first search leaves them, and the nodes that link to each. */
function search(root: Node): { finished: Node[]; parents: Map<Node, Node[]> } {
  const finished: Node[] = [];
  const parents = new Map<Node, Node[]>([[root, []]]);
  // A stack of its own, since a cycle can be longer than the call stack is deep.
  const stack = [{ node: root, next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const child = top.node.links[top.next++]?.node;
    if (!child) {
      finished.push(top.node);
      stack.pop();
    } else if (parents.has(child)) {
      parents.get(child)?.push(top.node);
    } else {
      parents.set(child, [top.node]);
      stack.push({ node: child, next: 0 });
    }
  }
  return { finished, parents };
}

/** The nodes from which a path leads back to themselves, by Kosaraju's algorithm. */
export function nodesInCycles(root: Node): Set<Node> {
  const { finished, parents } = search(root);
  const cyclic = new Set<Node>();
  const assigned = new Set<Node>();
  for (const first of finished.reverse()) {
    if (assigned.has(first)) continue;
    // In this order, whatever leads to `first` and is not yet assigned is also reached from it.
    const component = new Set([first]);
    for (const member of component) {
      for (const parent of parents.get(member) as Node[]) {
        if (assigned.has(parent)) continue;
        component.add(parent);
        cyclic.add(parent);
      }
    }
    for (const member of component) assigned.add(member);
  }
  return cyclic;
}
