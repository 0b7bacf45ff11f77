import assert from "node:assert/strict";
import { appendFieldError } from "../../dist/esm/deep.js";
import { schema, Validator } from "../../dist/esm/index.js";
import { assertCodes, badItems, nested, scaling, times } from "./measure.mjs";

const keysOf = (count) => times(count, (n) => `rows[${n}].qty`);

function withErrors(keys) {
  const v = new Validator();
  for (const key of keys) v.append(key, "is wrong");
  return v;
}

function popEach(keys) {
  const v = withErrors(keys);
  for (const key of keys) v.pop(key);
  assert.ok(!v.hasErrors());
}

function popBackwards(keys) {
  const v = withErrors(keys);
  for (const key of keys.toReversed()) v.pop(key);
}

function popFirst(keys) {
  const v = withErrors(keys);
  while (v.issues.length) v.pop(v.issues[0].key);
}

function popNested(keys) {
  const Popping = schema((_, v) => {
    for (const key of keys) v.append(key, "is wrong");
    for (const key of keys) v.pop(key);
  });
  schema((f) => f("a").object(Popping)).parse({ a: {} });
}

function appendEach(keys) {
  const error = keys.reduce((errs, key) => appendFieldError(errs, key, "is wrong"), null);
  assert.equal(error.issues.length, keys.length);
}

const Tree = schema((f, v) => ({
  a: f("a").object(Tree),
  rows: f("rows").list((row) => row.integer()),
  failed: [v.hasErrors(), v.hasErrors("rows")],
}));

export const errorCases = {
  "pop of each of 10,000 keys": scaling(10_000, keysOf, popEach),
  "pop of each of 10,000 keys, reading issues": scaling(10_000, keysOf, popFirst),
  "pop of each of 10,000 keys, last first": scaling(10_000, keysOf, popBackwards),
  "pop of each of 10,000 keys, nested": scaling(10_000, keysOf, popNested),
  "appendFieldError 10,000 times": scaling(10_000, keysOf, appendEach),
  "hasErrors at each of 200 levels, above 20,000 bad rows": scaling(
    20_000,
    (count) => nested(199, { rows: badItems(count) }),
    (input) => assert.equal(Tree.check(input).issues[0].code, "integer"),
  ),
  "hasErrors in each of 200,000 bad rows": scaling(200_000, badItems, (items) => {
    const v = new Validator();
    for (const rows of items) v.field("row", { a: rows }).object(Tree);
    assertCodes(v, "object", "tooManyErrors");
  }),
};
