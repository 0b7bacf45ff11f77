import { lazy, rule, schema, variant } from "fieldtally";
import { describe, expect, test, vi } from "vitest";
import { failed, form, nest, outcome } from "../support/results.js";

const codesOf = (result) => result.issues?.map(({ code }) => code) ?? [];

function recursive(define) {
  const made = schema(define(lazy(() => made)));
  return made;
}

test("it stands for its schema, which is looked up once", () => {
  const get = vi.fn(() => Tree);
  const Tree = schema({ name: rule.required(), children: rule.list(lazy(get)) });
  const expected = failed({ "children[0].children[3].name": "required" });
  expect(outcome(Tree.check(form("name=a&children[0].name=b&children[0].children[3].x=1")))).toEqual(expected);
  expect(outcome(Tree.check({ name: "a", children: [null] }))).toEqual(failed({ "children[0]": "required" }));
  expect(get).toHaveBeenCalledTimes(1);
});

test("object() is its optional form", () => {
  const Chain = recursive((self) => ({ next: rule.object(self).nullable() }));
  for (const value of [{ next: {} }, { next: { next: null } }]) expect(Chain.parse(value)).toStrictEqual(value);
  expect(outcome(recursive((next) => ({ next })).check({ next: {} }))).toEqual(failed({ "next.next": "required" }));
});

describe.each([
  ["object", (self) => ({ a: rule.object(self) }), (a) => ({ a }), {}],
  ["patch", (self) => schema({ a: self }).patch(), (a) => ({ a }), {}],
  ["list", (self) => rule.list(self), (item) => [item], []],
  ["record", (self) => rule.record(self), (a) => ({ a }), {}],
  ["either", (self) => rule.either([rule.integer(), rule.record(self)]), (a) => ({ a }), {}],
  ["variant", (self) => variant("t", { x: schema({ a: rule.object(self) }) }), (a) => ({ t: "x", a }), { t: "x" }],
])("through %s", (_, define, wrap, leaf) => {
  const { check } = recursive(define);

  test("200 levels lie below the input, and no more", () => {
    expect(codesOf(check(nest(200, wrap, leaf)))).toEqual([]);
    for (const depth of [201, 100_000]) expect(codesOf(check(nest(depth, wrap, leaf)))).toEqual(["tooDeep"]);
  });
});

test("input that holds itself twice is one error", () => {
  const loop = {};
  Object.assign(loop, { a: loop, b: loop });
  expect(codesOf(recursive((self) => rule.record(self)).check(loop))).toEqual(["tooDeep"]);
});

test.each([
  ["directly", (self) => self],
  ["by use", (self) => rule.required().use(self)],
  ["by either", (self) => rule.either([rule.text(), self, self])],
  ["by object", (self) => rule.object(self)],
  ["by a patched field", (self) => schema({ self }).patch().fields.self],
  ["by another lazy", (self) => lazy(() => rule.use(self))],
])("one that reaches itself %s throws, each time", (_, define) => {
  const { check } = recursive(define);
  for (const input of [{ a: 1 }, { b: 2 }]) expect(() => check(input)).toThrow("reaches itself without entering");
});
