import { lazy, rule, schema, Validator, variant } from "fieldtally";
import { describe, expect, test } from "vitest";
import { PARSING_CHECKS } from "../support/checks.js";

const Item = schema({ a: rule });

function expectMisuse(call, due) {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(/^fieldtally: /);
  expect(call).toThrow(due);
}

const circle = {};
circle.self = circle;
const ODD = [undefined, null, 5, NaN, 1n, true, "x", Symbol(), {}, circle, [], [5], /a/, Object.create(null)];

const GOOD_ARGUMENTS = {
  ...Object.fromEntries(Object.entries(PARSING_CHECKS).map(([step, [args]]) => [step, args])),
  ...Object.fromEntries(["required", "present", "trim", "lower", "upper", "checkbox"].map((step) => [step, []])),
  must: [() => true],
  convert: [String],
  either: [[rule]],
  object: [Item],
  list: [rule],
  record: [rule],
};

// Absent input, so that a mistake shows at once and not on the day that some value fails.
describe.each([
  ["rule", () => rule],
  ["chain", () => new Validator().field("k", undefined)],
])("on a %s", (_, start) => {
  test.each([
    ["len", [NaN], "a bound must be a number"],
    ["len", [1, "too long"], "a bound must be a number"],
    ["range", [{ min: 1 }], "a bound must be a number"],
    ["min", ["3"], "a bound must be a number"],
    ["max", [new Date(NaN)], "a bound must be a number"],
    ["above", [], "a bound must be a number"],
    ["match", ["^a"], "must be a RegExp"],
    ["include", ["a", "b"], "must be an array"],
    ["exclude", [new Set()], "must be an array"],
    ["date", ["YYYY-QQ"], /QQ?/],
    ["must", [rule], "must() takes a function"],
    ["convert", [], "convert() takes a function"],
    ["canonical", [], "must follow a parser"],
    ["use", [(field) => field], "use() takes a rule or a schema"],
    ["use", [new Validator().field("k", 1)], "use() takes a rule or a schema"],
    ["either", [rule, rule], "either() takes an array"],
    ["either", [[]], "either() takes an array"],
    ["either", [[rule, "a"]], "either() takes an array"],
    ["object", [{ a: rule }], "object() takes a schema, a rule or a function"],
    ["list", [[rule]], "list() takes a rule, a schema or a function"],
    ["list", [rule, { max: "5" }], "a bound must be a number"],
    ["list", [Item.refineAsync(async () => {})], "an async schema does not nest"],
    ["object", [schema(async () => {})], "an async schema does not nest"],
    ["record", [], "record() takes a rule or a schema"],
    ["record", [rule, { key: /a/ }], "key must be a rule"],
    ["record", [rule, { min: NaN }], "a bound must be a number"],
    ["record", [rule.text(), rule.integer()], "record(value, { key })"],
    ["record", [rule.text(), Item], "record(value, { key })"],
  ])("%s() says what is due: %#", (step, args, due) => {
    expectMisuse(() => start()[step](...args), due);
  });

  test.each(Object.entries(GOOD_ARGUMENTS))("%s() refuses what is no message", (step, args) => {
    for (const message of [5, true, ["a"], { message: 5 }])
      expectMisuse(() => start()[step](...args, message), "message");
  });

  test.each([...Object.keys(GOOD_ARGUMENTS), "use", "default"])("%s() throws no error but our own", (step) => {
    for (const args of ODD.flatMap((first) => ODD.map((second) => [first, second]))) {
      expect(errorOf(() => start()[step](...args))).toMatch(/^$|^TypeError: fieldtally: /);
    }
  });
});

test.each(["include", "exclude"])("a rule's %s() refuses an entry that is no text, number or boolean", (step) => {
  for (const entry of [undefined, null, Symbol(), {}, Object.create(null), ["a"], /a/]) {
    expectMisuse(() => rule[step](["a", entry]), "a list of texts and numbers");
  }
  expect(schema(rule[step](["a", 1, 2n])).check("2").ok).toBe(step === "include");
});

function errorOf(call) {
  try {
    call();
    return "";
  } catch (error) {
    return `${error}`;
  }
}

test.each([
  [() => rule.describe(), "describe() takes text"],
  [() => Item.describe("A", ["B"]), "must be an object"],
  [() => rule.nullable(false), "nullable() takes no argument"],
  [() => rule.text().parse("a"), "write schema(rule).parse(input)"],
  [() => schema(rule.default(async () => 1)).check(""), "a default cannot be a promise"],
  [() => schema(), "schema() takes an object of rules, a rule, or a function"],
  [() => schema([rule]), "schema() takes"],
  [() => schema({ age: rule.integer }), 'the field "age" must be a rule'],
  [() => schema({ home: { city: rule } }), 'the field "home" must be a rule'],
  [() => schema({ home: undefined }), 'the field "home" must be a rule'],
  [() => schema({ home: schema(async () => {}) }), /"home".*async schema does not nest/],
  [() => schema({ ...Item, b: rule }), "Base.extend"],
  [() => schema(() => ({ a: rule })).check({}), "rule in a shape checks nothing"],
  [() => schema((f) => f("a").list(() => Item)).check({ a: [1] }), "rule in a shape checks nothing"],
  [() => Item.extend(Item), "extend(Base.fields)"],
  [() => Item.extend({ b: "text" }), 'the field "b" must be a rule'],
  [() => Item.pick("b"), '"b" is none'],
  [() => Item.omit("toString"), '"toString" is none'],
  [() => Item.pick({ a: true }), 'pick("a", "b")'],
  [() => Item.patch({ a: true }), "patch() takes no argument"],
  [() => Item.strict(false), "strict() takes no argument"],
  [() => Item.refine(rule), "refine() takes a function"],
  [() => Item.refine(async () => {}), "goes to refineAsync()"],
  [() => Item.refineAsync(), "refineAsync() takes a function"],
  [() => lazy(Item), "lazy() takes a function"],
  [() => lazy(() => {}).check({}), "must return a rule or a schema"],
  [() => variant("type", [Item]), "variant() takes"],
  [() => variant("type", {}), "variant() takes"],
  [() => variant({ a: Item }), "variant() takes"],
  [() => variant("type", { one: schema(() => ({})) }), 'the member "one" must be a schema({ … })'],
  [() => variant("type", { one: Item.refineAsync(async () => {}) }), "answers at once"],
  [() => variant("a", { one: Item }), 'must not name the tag "a"'],
])("a slip is told what is due: %#", expectMisuse);

test("the members of a schema throw no error but our own", () => {
  const { extend, pick, omit, patch, strict, refine, refineAsync, describe } = Item;
  for (const member of [extend, pick, omit, patch, strict, refine, refineAsync, describe, schema, lazy, variant]) {
    for (const args of ODD.flatMap((first) => ODD.map((second) => [first, second]))) {
      expect(errorOf(() => member(...args))).toMatch(/^$|^TypeError: fieldtally: /);
    }
  }
});
