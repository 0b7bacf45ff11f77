import { rule, schema, Validator } from "fieldtally";
import { FieldError } from "fieldtally/deep";
import { describe, expect, test } from "vitest";

const Base = schema((f) => ({ city: f("city").required().trim() }));

function validatorOf(address) {
  const v = new Validator();
  v.required("city", address.city);
  return v;
}

describe.each([
  ["ValidationError", (address) => validatorOf(address).errorOrNil()],
  ["Validator", validatorOf],
  ["FieldError", ({ city }) => (city ? null : new FieldError({ field: "city", msg: "must be set" }))],
])("a returned %s", (_, check) => {
  test.each([
    ["list", (f) => f("k").list((row) => check(row.value)), "k[0].city", [null]],
    [
      "a shape in a list",
      (f) => f("k").list((row) => ({ home: [check(row.value)] })),
      "k[0].home[0].city",
      [{ home: [null] }],
    ],
    ["object", (f) => f("k").object((f) => check({ city: f("city").value })), "k.city", null],
    ["convert", (f) => f("k").convert(check), "k.city", null],
    ["a schema's function", (f) => check(f("k").value), "city", null],
    ["a shape", (f) => ({ home: check(f("k").value) }), "home.city", { home: null }],
    ["an async function", async (f) => check(f("k").value), "city", null],
  ])("is merged from %s", async (_, define, key, value) => {
    expect((await schema(define).check({ k: {} })).errors).toEqual({ [key]: ["must be set"] });
    expect(await schema(define).parse({ k: { city: "Bonn" } })).toEqual(value);
  });

  test("fails its field, under the index as it was sent", () => {
    const v = new Validator();
    const fields = [
      v.field("a", { "007": {} }).list((row) => check(row.value)),
      v.field("b", {}).convert(check),
      v.field("c", {}).must(check),
    ];
    expect(fields.map((field) => field.value)).toEqual([undefined, undefined, undefined]);
    expect(Object.keys(v.errors)).toEqual(["a[007].city", "b.city", "c.city"]);
  });
});

test.each([
  [(_, v) => v.append("k.a", "x")],
  [(_, v) => v.append("k.a", "x").errorOrNil()],
  [(f) => f("k").object((_, v) => v.append("a", "x").errorOrNil())],
  [(f, v) => f("k").list(() => v.append("k.a", "x"))],
  [(f, v) => f("k").convert(() => v.append("k.a", "x"))],
])("the errors of the validator itself are not added again by %s", (define) => {
  expect(schema(define).check({ k: {} }).errors).toEqual({ "k.a": ["x"] });
});

test("another Error, and the result of another schema, are values", () => {
  const shape = { error: new Error("x"), result: Base.check({}) };
  const { value } = new Validator().result(shape);
  expect(value.error).toBe(shape.error);
  expect(value.result).toBe(shape.result);
});

test.each([
  [() => ({ user: Base })],
  [() => ({ ...Base })],
  [(f) => ({ ...Base, name: f("name") })],
  [() => Base],
  [() => ({ users: [Base] })],
  [() => ({ user: schema(async () => 1) })],
  [() => ({ user: schema({ city: rule.text() }) })],
  [() => ({ city: rule.text() })],
  [(f) => f("k").list(() => Base)],
  [(f) => f("k").object(() => ({ ...Base }))],
])("%s would check nothing, and says what to write", (define) => {
  expect(() => schema(define).check({ k: {} })).toThrow(/^fieldtally: .* write f\("name"\)\.object\(Schema\)/);
});

test("a spread field says what to write", () => {
  expect(() => schema((f) => ({ ...f("k").object(Base) })).check({ k: { city: "Bonn" } })).toThrow(/spread its value/);
});

test("input that looks like a schema is only a value", () => {
  const k = { "~standard": { vendor: "fieldtally", version: 1, validate: "x" } };
  expect(schema((f) => ({ k: f("k").value })).parse({ k })).toEqual({ k });
});

describe("a class instance", () => {
  class Holder {
    constructor(held) {
      this.held = held;
    }
  }
  class WithMethod extends Holder {
    describe() {}
  }
  const v = new Validator();
  const field = v.field("n", "1").integer();

  test("that holds fields is copied with their values, at any depth", () => {
    const shared = new Holder(field);
    const { value } = v.result([shared, new Holder({ again: shared })]);
    expect(value).toStrictEqual([new Holder(1), new Holder({ again: new Holder(1) })]);
    expect(shared.held).toBe(field);
  });

  test.each([[new Holder({ n: 1 })], [new Holder(1)], [new WithMethod(field)], [new Map([["n", field]])]])(
    "that has methods or holds no field stays the same object (%#)",
    (instance) => {
      const { value } = v.result({ first: instance, second: instance });
      expect([value.first === instance, value.second === instance]).toEqual([true, true]);
    },
  );
});

test("raw input in a shape keeps its holes and its keys", () => {
  const input = { holes: Object.assign([], { 4000000000: "x" }), keys: JSON.parse('{"1023":{},"__proto__":{"a":1}}') };
  const { holes, keys } = schema((f) => ({ holes: f("holes").value, keys: f("keys").value })).parse(input);
  expect([holes.length, Object.entries(holes)]).toEqual([4000000001, [["4000000000", "x"]]]);
  expect(JSON.stringify(keys)).toBe('{"1023":{},"__proto__":{"a":1}}');
});

test("a snapshot that is returned keeps the errors that were popped since it was taken", () => {
  const Rows = schema((f, v) =>
    f("rows").list((row) => {
      v.integer("qty", row.value);
      const error = v.errorOrNil();
      v.pop("qty");
      return error;
    }),
  );
  expect(Rows.check({ rows: [1, "x"] }).errors).toEqual({ "rows[1].qty": ["must be a whole number"] });

  const Nested = schema((f) =>
    f("k").object((_, v) => {
      const error = v.append("a", "popped").append("b", "kept").errorOrNil();
      v.pop("a");
      return error;
    }),
  );
  expect(Nested.check({ k: {} }).errors).toEqual({ "k.a": ["popped"], "k.b": ["kept"] });
});
