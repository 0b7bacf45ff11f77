import { lazy, rule, schema, today, Validator, variant } from "fieldtally";
import { describe, expect, test, vi } from "vitest";
import { PARSING_CHECKS } from "../support/checks.js";
import { failed, form, read } from "../support/results.js";
import { emptyFileInput } from "../support/table.js";

const chain = (value) => new Validator().field("k", value);

test.each(Object.entries(PARSING_CHECKS))("%s answers as on a chain", (step, [args, good]) => {
  const written = schema({ k: rule[step](...args, "no good") });
  const run = schema((f) => ({ k: f("k")[step](...args, "no good") }));
  expect(written.parse({ k: good })).toEqual(run.parse({ k: good }));
  expect(written.check({ k: {} }).errors).toEqual({ k: ["no good"] });
  expect(written.check({ k: {} }).issues).toEqual(run.check({ k: {} }).issues);
});

test("the empty rule passes anything, and has no value", () => {
  expect(read(rule, { a: [1] })).toEqual({ a: [1] });
  expect("value" in rule).toBe(false);
});

test("a rule can be shared and branched", () => {
  const Count = rule.integer();
  const [Low, High] = [Count.max(5), Count.min(5).required()];
  expect([read(Count, 9), read(Low, 9), read(High, 9)]).toEqual([9, failed({ k: "rangeLower" }), 9]);
  expect([read(Count, ""), read(High, "")]).toEqual([undefined, failed({ k: "required" })]);
});

test("changing an argument later does not change the rule", () => {
  const [names, options, day] = [["a"], { max: 1 }, new Date("2024-01-01")];
  const rules = [rule.include(names), rule.exclude(names), rule.list(rule, options), rule.date().max(day)];
  names[0] = "b";
  options.max = 0;
  day.setTime(0);
  expect([read(rules[0], "a"), read(rules[1], "b"), read(rules[2], [1])]).toEqual(["a", "b", [1]]);
  expect(read(rules[3], "2023-01-01")).toEqual(new Date("2023-01-01"));
});

test("writing a rule calls none of the programmer's functions", () => {
  const spy = vi.fn();
  const Base = schema({
    a: rule.required(spy).must(spy, spy).convert(spy, spy).default(spy),
    b: rule.min(spy).max(spy),
    c: rule.include(["a"], { sanitize: spy, message: spy }).exclude(["b"], { sanitize: [spy] }),
    d: rule.list(spy).object(spy),
    e: rule.either([lazy(spy), schema(spy)]).record(lazy(spy), { key: lazy(spy) }),
    f: rule.nullable().object(lazy(spy)),
  });
  variant("type", { a: Base.patch().strict().refine(spy).describe("A") });
  Base.refineAsync(spy);
  expect(spy).not.toHaveBeenCalled();
});

test("the functions of list and object get a chain for each input", () => {
  const each = vi.fn((item, index) => [index, item.integer().value]);
  const Rows = rule.list(each);
  expect([read(Rows, ["5"]), read(Rows, ["6"])]).toEqual([[[0, 5]], [[0, 6]]]);
  expect(
    read(
      rule.object((f) => f("a").integer().value),
      { a: "7" },
    ),
  ).toBe(7);
});

test("must needs no message", () => {
  expect(
    read(
      rule.integer().must((count) => count > 1),
      1,
    ),
  ).toEqual(failed({ k: "invalid" }));
});

describe("what changes is given as a function", () => {
  test("a bound", () => {
    let limit = 1;
    const Count = rule.max(() => limit++);
    expect([read(Count, 2), read(Count, 2)]).toEqual([failed({ k: "rangeLower" }), 2]);
    expect(read(rule.date().min(today), "2000-01-01")).toEqual(failed({ k: "dateLater" }));
  });

  test("a default, which is made once for each result that needs it", () => {
    let next = 1;
    const Id = rule.integer().default(() => next++);
    expect([read(Id, 9), read(Id, "x"), read(Id, ""), read(Id, null)]).toEqual([9, failed({ k: "integer" }), 1, 2]);
    const field = chain("").use(Id);
    expect([field.value, field.value]).toEqual([3, 3]);
  });
});

describe("default", () => {
  test("arrays, plain objects and dates are copied deeply for each result", () => {
    const make = () => JSON.parse('{ "tags": [["a"]], "__proto__": { "x": 1 } }');
    const given = Object.assign(make(), { at: new Date(5) });
    const Settings = rule.default(given);
    given.tags.pop();
    const first = read(Settings);
    first.tags[0].push("b");
    first.at.setTime(6);
    expect(read(Settings)).toEqual(Object.assign(make(), { at: new Date(5) }));
    expect(Object.keys(first)).toContain("__proto__");
  });

  test("any other object is shared", () => {
    const home = new URL("https://example.com");
    expect(read(rule.url().default(home))).toBe(home);
  });

  test("that of a chain stays as it is", () => {
    for (const value of [[], () => 1]) expect(chain("").default(value).value).toBe(value);
  });
});

describe("nullable", () => {
  const Count = rule.integer().min(1);

  test.each([
    ["first", rule.nullable().use(Count).default(5)],
    ["in between", rule.integer().nullable().min(1).default(5)],
    ["last", Count.default(5).nullable()],
    ["in a used rule", Count.use(rule.nullable()).default(5)],
  ])("standing %s, it tells what was emptied from what was not sent", (_, Nullable) => {
    const values = [null, "", " ", undefined, emptyFileInput(), "2", 0].map((value) => read(Nullable, value));
    expect(values).toEqual([null, null, null, 5, 5, 2, failed({ k: "rangeHigher" })]);
    expect([read(Nullable, form("k=")), read(Nullable, form(""))]).toEqual([null, 5]);
  });

  test("the steps decide what is absent, and never see the null", () => {
    expect(read(rule.nullable().text(), " ")).toBe(" ");
    expect(
      read(
        rule
          .nullable()
          .must((value) => value.length > 0)
          .convert(String),
        null,
      ),
    ).toBe(null);
  });

  test("objects, lists and items", () => {
    expect(read(rule.object(schema({})).nullable(), null)).toBe(null);
    expect(read(rule.list(Count.nullable(), { min: 0 }).nullable(), [null, 1])).toEqual([null, 1]);
  });

  test.each([
    ["required", (start) => start.required()],
    ["present", (start) => start.present()],
    ["a list's min", (start) => start.list(rule, { min: 1 })],
    ["a record's min", (start) => start.record(rule, { min: 1 })],
    ["the schema of an object", (start) => start.use(schema({}))],
  ])("with %s it throws, in either order and on a chain", (_, demand) => {
    const due = /a nullable field is optional/;
    expect(() => demand(rule.nullable())).toThrow(due);
    expect(() => demand(rule).nullable()).toThrow(due);
    expect(() =>
      schema({ k: demand(rule) })
        .patch()
        .fields.k.nullable(),
    ).toThrow(due);
    expect(() => demand(chain("a").use(rule.nullable()))).toThrow(due);
    expect(() => demand(chain("a")).use(rule.nullable())).toThrow(due);
  });
});

test("describe changes no answer", () => {
  expect(read(rule.describe("A count", { title: "Count" }).integer().describe("Again"), "5")).toBe(5);
});

test("a patched field that is nullable cannot be demanded afterwards", () => {
  const { fields } = schema({ a: rule.integer().nullable() }).patch();
  expect(() => fields.a.required()).toThrow("a nullable field is optional");
});
