import assert from "node:assert/strict";
import fc from "fast-check";
import { ValidationError, Validator } from "fieldtally";
import { append, appendFieldError, validate } from "fieldtally/deep";

/** Objects that link to each other at will. The first is the root. */
const graphs = fc
  .array(fc.tuple(fc.boolean(), fc.array(fc.nat(9), { maxLength: 3 })), { minLength: 1, maxLength: 7 })
  .map((graph) => {
    const nodes = graph.map(([bad], id) =>
      Object.defineProperties(
        {},
        { bad: { value: bad }, id: { value: id }, validate: { value: () => (bad ? new Error(`${id}`) : null) } },
      ),
    );
    for (const [id, [, links]] of graph.entries())
      Object.assign(
        nodes[id],
        links.map((link) => nodes[link % nodes.length]),
      );
    return nodes[0];
  });

/** Every path that repeats no object, parents first, as the objects on it and its key. */
function everyPath(node, segments = [], above = []) {
  if (above.includes(node)) return [];
  const nodes = [...above, node];
  const below = Object.entries(node).flatMap(([name, link]) => everyPath(link, [...segments, name], nodes));
  return [{ node, nodes, key: segments.join(".") }, ...below];
}

const isInCycle = (start) => everyPath(start).some(({ node }) => Object.values(node).includes(start));

/** What the walk must equal: the paths that reach each object of a cycle by the first of its shortest paths. */
function reportedPaths(root) {
  const paths = everyPath(root);
  const shortestFirst = paths.toSorted((a, b) => a.nodes.length - b.nodes.length);
  const homeOf = (node) => shortestFirst.find((path) => path.node === node).key;
  const isAllowed = ({ nodes, key }) =>
    nodes.every((node, depth) => !isInCycle(node) || homeOf(node) === key.split(".").slice(0, depth).join("."));
  return paths.filter((path) => path.node.bad && isAllowed(path));
}

const templateText = fc
  .array(fc.constantFrom("{{a}}", "{{", "}}", "{", "a", " ", "%s"))
  .map((pieces) => pieces.join(""));

export const deepProperties = {
  "the deep walk reports an object of a cycle once, and any other at every path": fc.property(graphs, (root) => {
    assert.deepEqual(
      validate(root)?.issues.map(({ key, message }) => [key, message]) ?? [],
      reportedPaths(root).map(({ key, node }) => [key, `${node.id}`]),
    );
  }),

  "the deep walk keeps a user's text as it is": fc.property(templateText, templateText, (first, second) => {
    const data = { validate: () => new Validator().append("", "%s{{a}}%s%s", first, second, first) };
    assert.equal(validate(data, { fieldName: () => "b" }).issues[0].message, `${first}b${second}${first}`);
  }),

  "append joins any earlier results as lists are joined, and changes none": fc.property(
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(15)), { maxLength: 7 }),
    (steps) => {
      const made = [{ error: appendFieldError(null, "a", "first"), messages: ["first"] }];
      for (const [step, [left, right, count]] of steps.entries()) {
        const [a, b] = [made[left % made.length], made[right % made.length]];
        const added = Array.from({ length: count }, (_, index) => `${step}.${index}`);
        const error = append(a.error, [added.map((message) => new Error(message)), b.error]);
        made.push({ error, messages: [...a.messages, ...added, ...b.messages] });
      }
      for (const { error, messages } of made) {
        const plain = new ValidationError(error.issues);
        assert.deepEqual(
          error.issues.map((issue) => issue.message),
          messages,
        );
        assert.deepEqual([error.message, { ...error }], [plain.message, { ...plain }]);
      }
    },
  ),
};
