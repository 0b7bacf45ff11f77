import { schema } from "fieldtally";
import { toProblem } from "fieldtally/http";
import { expect, test } from "vitest";

const check = (define, input) => schema(define).check(typeof input === "string" ? new URLSearchParams(input) : input);

test.each([
  ["filter.max", "filter.max=abc&filter=", "filter"],
  ["filter.max", "filter=x", "filter"],
  ["filter.max", "filter[]=1", "filter"],
  ["filter.max", { filter: 0 }, "filter"],
  ["filter.max", { filter: [{ max: 1 }] }, "filter"],
  ["filter.max", { filter: new Map([["max", 1]]) }, "filter"],
  ["a[0].b.c", { a: [{ b: true }] }, "a[0].b"],
  ["a[0]", { a: "text" }, "a"],
])("the path %s cannot be followed in %o, so its default does not apply", (key, input, parent) => {
  expect(check((f) => f(key).integer().default(10), input).issues).toMatchObject([
    { key, code: "notNested", params: { parent } },
  ]);
});

test("an index into a list that has names too is an error", () => {
  expect(check((f) => f("a[0]"), "a[0]=x&a[new]=y&a=z").errors).toEqual({ "a[0]": ["must be a list"] });
});

test.each([[{}], [{ a: null }], [{ a: " " }], [{ a: [] }], [{ a: [{}] }], ["a="], ["a[1].b=1"]])(
  "a path that ends early in %o is absent",
  (input) => {
    expect(check((f) => f("a[0].b").integer().default(10), input).value).toBe(10);
  },
);

test.each([[{ a: [0, { b: 5 }] }], [{ a: { 1: { b: 5 } } }], ["a[1][b]=5"], ["a[].b=4&a[].b=5"]])(
  "an index is followed in %o",
  (input) => {
    expect(check((f) => f("a[1].b").integer(), input).value).toBe(5);
  },
);

test.each([[{}], [{ address: {} }], [""], ["address="], [null]])("a path is split although %o lacks it", (input) => {
  const { issues } = check((f, v) => [f("address.city").required(), v.append("address.city", "x")], input);
  for (const { key, path } of issues) expect(path).toEqual(key ? ["address", "city"] : []);
});

test.each([["t[]=1&t[]=x"], [{ t: [1, "x"] }]])("[] is no step of a path in %o", (input) => {
  const { error } = check((f) => f("t[]").list((item) => item.integer()), input);
  expect(toProblem(error).errors).toMatchObject([{ pointer: "#/t/1" }]);
});
