import { rule, schema, ValidationError } from "fieldtally";
import { describe, expect, test } from "vitest";
import { failed, form, outcome, read } from "../support/results.js";
import { emptyFileInput } from "../support/table.js";

const Name = rule.required().line();
const Address = schema({ city: Name, zip: rule.integer() });
const User = schema({
  name: Name,
  age: rule.integer(),
  plan: rule.include(["free", "team"]).default("free"),
  news: rule.checkbox(),
  home: rule.object(Address),
});
const namesOf = ({ fields }) => Object.keys(fields);

describe("the schema of an object", () => {
  test("it leaves out what is absent, and what it does not name", () => {
    const value = { name: "Ada", plan: "free", news: false, home: { city: "Bath" } };
    expect(User.parse({ name: "Ada", age: null, home: { city: "Bath", zip: "" }, admin: true })).toStrictEqual(value);
    expect(User.parse(form("name=Ada&age=&home.city=Bath"))).toStrictEqual(value);
  });

  test("check, parse and ~standard need no this, and take the Validator's options", () => {
    const { check, parse, "~standard": standard } = Address;
    const options = { messages: { required: "is needed" } };
    expect(check({}, options).errors).toEqual({ city: ["is needed"] });
    expect(() => parse({})).toThrow(ValidationError);
    expect(standard.validate({}, { libraryOptions: options })).toEqual({
      issues: [{ message: "is needed", path: ["city"] }],
    });
  });

  test.each([[undefined], [null], ["a"], [[]]])("%j is one error", (input) => {
    expect(outcome(Address.check(input))).toEqual(failed({ "": "object" }));
  });

  test("it nests in a function schema, which nests in it", () => {
    const Middle = schema((f) => ({ home: f("home").object(Address) }));
    expect(outcome(schema({ user: Middle }).check({ user: { home: {} } }))).toEqual(
      failed({ "user.home.city": "required" }),
    );
  });

  test("a field may have any name", () => {
    const names = ["__proto__", "constructor", "check", "fields", "then", "0"];
    const Odd = schema(Object.fromEntries(names.map((name) => [name, rule.integer()])));
    const input = Object.fromEntries(names.map((name) => [name, 1]));
    for (const made of [Odd, Odd.patch().strict(), Odd.pick(...names), schema({}).extend(Odd.fields)]) {
      expect(Object.entries(made.parse(input))).toEqual(Object.entries(input));
      expect(Object.keys(made.parse({}))).toEqual([]);
    }
  });

  test("it does not change with the object that it was made from", () => {
    const rules = { a: rule };
    const One = schema(rules);
    rules.b = Name;
    expect(namesOf(One.strict())).toEqual(["a"]);
    expect(() => Object.assign(One.fields, rules)).toThrow(TypeError);
  });
});

test("extend adds and replaces fields, in a new schema", () => {
  const Abroad = Address.extend({ zip: Name, country: Name });
  expect(outcome(Abroad.check({ city: "Bath", zip: "BA1" }))).toEqual(failed({ country: "required" }));
  expect(Address.parse({ city: "Bath" })).toEqual({ city: "Bath" });
  expect(Address.fields.city).toBe(Name);
  expect(namesOf(Address.extend(User.fields))).toEqual([...namesOf(Address), ...namesOf(User)]);
});

test("pick and omit keep the order of the fields", () => {
  expect(namesOf(User.pick("plan", "name"))).toEqual(["name", "plan"]);
  expect(User.omit("name", "news").parse({ name: "Ada" })).toEqual({ plan: "free" });
  expect([namesOf(Address.pick()), namesOf(Address.omit())]).toEqual([[], ["city", "zip"]]);
});

describe.each([
  ["patch", User.patch()],
  ["patch twice", User.patch().patch()],
  ["the fields of a patch", schema({}).extend(User.patch().fields)],
])("%s", (_, Patch) => {
  test.each([
    [{}, {}],
    [{ name: undefined, age: emptyFileInput() }, {}],
    [{ age: "5" }, { age: 5 }],
    [
      { age: null, home: "" },
      { age: null, home: null },
    ],
    [{ plan: null }, { plan: "free" }],
    [{ name: "", age: "x" }, failed({ name: "required", age: "integer" })],
    [{ name: null }, failed({ name: "required" })],
    [{ home: { zip: 1 } }, failed({ "home.city": "required" })],
    [form("age="), { age: null }],
    [form("news=0"), { news: false }],
    [form("news=0&news=1"), { news: true }],
  ])("of %o is %j", (input, expected) => {
    expect(outcome(Patch.check(input))).toStrictEqual(expected);
  });
});

test("a patch replaces lists and records whole, and clears a nullable field despite its default", () => {
  const Patch = schema({
    tags: rule.list(Name, { min: 1 }),
    stock: rule.record(rule.integer()),
    seats: rule.integer().default(1).nullable(),
  }).patch();
  expect(Patch.parse({ stock: { a: null }, seats: "" })).toStrictEqual({ stock: {}, seats: null });
  expect(outcome(Patch.check({ tags: [] }))).toEqual(failed({ tags: "listMin" }));
  expect(outcome(Patch.extend({ id: Name }).check({}))).toEqual(failed({ id: "required" }));
});

describe("strict", () => {
  const Strict = User.strict();

  test("each key that it does not name is an error, beside the others", () => {
    const expected = failed({ name: "required", nmae: "unknownKey", x: "unknownKey" });
    expect(outcome(Strict.check({ nmae: "Ada", x: null }))).toEqual(expected);
    expect(outcome(Strict.check(form("nmae=Ada&x[a]=1&x[b]=")))).toEqual(expected);
    expect(Strict.check({ name: "Ada", "a.b": 1 }).issues).toMatchObject([{ key: "a.b", path: ["a.b"] }]);
    expect(read(Strict, { name: "Ada", x: 1 })).toEqual(failed({ "k.x": "unknownKey" }));
  });

  test("a name that is a path names its first key", () => {
    const Hook = schema({ "hub.mode": Name, "tags[]": rule.list(Name) }).strict();
    const value = { "hub.mode": "on", "tags[]": ["a"] };
    for (const input of [form("hub.mode=on&tags[]=a"), { hub: { mode: "on" }, tags: ["a"] }, value]) {
      expect(Hook.parse(input)).toEqual(value);
    }
  });

  test("it carries over to derived schemas, and not to nested ones", () => {
    const derived = [Strict.extend({}), Strict.pick("name"), Strict.omit("age"), Strict.patch(), Strict.describe("A")];
    for (const made of derived) expect(outcome(made.check({ name: "Ada", x: 1 }))).toEqual(failed({ x: "unknownKey" }));
    expect(outcome(Strict.omit("age").check({ name: "Ada", age: 1 }))).toEqual(failed({ age: "unknownKey" }));
    expect(Strict.check({ name: "Ada", home: { city: "Bath", x: 1 } }).ok).toBe(true);
  });

  test.each([JSON.parse('{ "__proto__": { "x": 1 } }'), form("__proto__[x]=1")])(
    "__proto__ is unknown: %#",
    (input) => {
      const { errors } = schema({}).strict().check(input);
      expect([Object.keys(errors), {}.x]).toEqual([["__proto__"], undefined]);
    },
  );

  test.each([
    [200_000, 1],
    [100, 100_000],
  ])("%i keys of length %i stop at the limit of errors", (count, length) => {
    const input = Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}`.padEnd(length, "k"), 1]));
    const { issues, errors } = Strict.check(input);
    expect(issues.at(-1).code).toBe("tooManyErrors");
    expect(JSON.stringify(errors).length).toBeLessThan(2_600_000);
  });

  test("an object that hides its keys is an error", () => {
    const input = new Proxy({ name: "Ada" }, { ownKeys: () => JSON.parse("") });
    expect(outcome(Strict.check(input))).toEqual(failed({ "": "invalid" }));
  });
});

describe("the schema of one rule", () => {
  const Items = schema(rule.list(schema({ sku: Name }), { min: 1 }));

  test("errors go under the empty key, or start with the index", () => {
    expect(schema(rule.uuid()).check("x").issues).toMatchObject([{ key: "", path: [], code: "uuid" }]);
    expect(Items.check([{}]).issues).toMatchObject([{ key: "[0].sku", path: [0, "sku"] }]);
    expect(outcome(Items.check([]))).toEqual(failed({ "": "listMin" }));
  });

  test("it reads form data as an object first", () => {
    expect(Items.parse(form("[0].sku=a&[4][sku]=b"))).toEqual([{ sku: "a" }, { sku: "b" }]);
    expect(schema(rule).parse(form("a.b=1"))).toEqual({ a: { b: "1" } });
    expect(outcome(schema(rule).check(form(`a${".a".repeat(300)}=1`)))).toEqual(failed({ "": "tooDeep" }));
  });

  test("it passes absent input unless the rule is required", () => {
    expect(schema(rule.uuid()).describe("An id").check(null)).toEqual({ ok: true, value: undefined });
    expect(outcome(schema(rule.required().uuid()).check(""))).toEqual(failed({ "": "required" }));
  });

  test("with convert it reshapes an object", () => {
    const City = schema(rule.object(Address).convert(({ city }) => [city]));
    expect([City.parse(form("city=Bath")), outcome(City.check({}))]).toEqual([["Bath"], failed({ city: "required" })]);
  });
});
