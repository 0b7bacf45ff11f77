import { schema, ValidationError, Validator } from "fieldtally";
import { describe, expect, test, vi } from "vitest";

const Address = schema((f) => ({ city: f("city").required().trim() }));
const Booking = schema((f, v) => {
  const start = f("start").required().date();
  const end = f("end").required().date();
  if (start.value && end.value && end.value < start.value) v.append("end", "must not be before the start");
  return {
    start,
    end,
    guests: f("guests").integer(),
    addresses: f("addresses")
      .list((item) => item.present().object(Address))
      .default([]),
  };
});
const dates = { start: "2024-01-01", end: "2024-01-02" };
const one = (steps, input, options) => schema((f) => steps(f("k"))).check({ k: input }, options);

test("the value holds only what the shape names", () => {
  expect(Booking.check({ ...dates, admin: true })).toStrictEqual({
    ok: true,
    value: { start: new Date(dates.start), end: new Date(dates.end), guests: undefined, addresses: [] },
  });
});

test("a cross-field rule runs although other fields fail", () => {
  const result = Booking.check({
    start: dates.end,
    end: dates.start,
    guests: "x",
    addresses: [{ city: "Bonn" }, {}, 5, null],
  });
  expect(result.errors).toEqual({
    end: ["must not be before the start"],
    guests: ["must be a whole number"],
    "addresses[1].city": ["must be set"],
    "addresses[2]": ["must be an object"],
    "addresses[3]": ["must be set"],
  });
  expect(result.issues[2].path).toEqual(["addresses", 1, "city"]);
  expect(result.error).toBeInstanceOf(ValidationError);
  expect(result.error).toBe(result.error);
  expect(result.error.errors).toEqual(result.errors);
});

test("parse gives the value or throws, and takes options", () => {
  const { parse } = Address;
  expect(parse({ city: " Bonn " })).toEqual({ city: "Bonn" });
  expect(() => parse({}, { messages: { required: "fehlt" } })).toThrow("city: fehlt.");
});

test.each([
  [null],
  [undefined],
  [""],
  ["text"],
  [5],
  [[]],
  [new Map()],
  [new Date()],
  [{ [Symbol.toStringTag]: "FormData" }],
])("the source %o is one error, and the function still runs", (source) => {
  const define = vi.fn((f) => ({ a: f("a").required(), b: f("b").list((item) => item, { min: 1 }) }));
  expect(schema(define).check(source).errors).toEqual({ "": ["must be an object"] });
  expect(define).toHaveBeenCalledTimes(1);
});

test("only own properties are read", () => {
  const Inherited = schema((f) => [f("constructor"), f("__proto__"), f("city"), f("a.toString")]);
  expect(Inherited.parse(Object.assign(Object.create({ city: "Bonn" }), { a: {}, list: ["text"] }))).toEqual(
    Array(4).fill(undefined),
  );
  expect(schema((f) => f("list[0].length")).check({ list: ["text"] }).issues).toMatchObject([{ code: "notNested" }]);
});

test("a getter that throws is that field's error", () => {
  const hostile = (target, name) =>
    Object.defineProperty(target, name, { enumerable: true, get: () => JSON.parse("{") });
  expect(Address.check(hostile({}, "city")).errors).toEqual({ city: ["must be a valid value"] });
  expect(one((k) => k.list((item) => item), hostile([], "0")).errors).toEqual({ k: ["must be a valid value"] });
});

test("a name with dots is an own property first, and else a way in", () => {
  const Dotted = schema((f) => f("a.b").integer());
  expect([Dotted.parse({ "a.b": 1, a: { b: 2 } }), Dotted.parse({ a: { b: 2 } }), Dotted.parse({ a: "" })]).toEqual([
    1,
    2,
    undefined,
  ]);
  expect([{ "a.b": "x" }, { a: { b: "x" } }].map((input) => Dotted.check(input).issues[0].path)).toEqual([
    ["a.b"],
    ["a", "b"],
  ]);
});

describe("result", () => {
  test("unwraps nested shapes without changing them", () => {
    const v = new Validator();
    const [n, when] = [v.field("n", "1").integer(), new Date()];
    const shape = { n, nested: { list: [n, 2], none: null }, when };
    expect(v.result(shape).value).toEqual({ n: 1, nested: { list: [1, 2], none: null }, when });
    expect(shape.nested.list[0]).toBe(n);
    expect(() => v.result(Promise.resolve(shape))).toThrow(TypeError);
  });

  test("survives raw input in the shape that is cyclic or deep", () => {
    const loop = {};
    Object.assign(loop, { a: loop, b: loop });
    const deep = JSON.parse(`${"[".repeat(50_000)}${"]".repeat(50_000)}`);
    const { value } = schema((f) => ({ loop: f("loop").value, deep: f("deep").value })).check({ loop, deep });
    expect([value.loop.a === value.loop, value.deep.length]).toEqual([true, 1]);
  });

  test("is a snapshot", () => {
    const v = new Validator().append("a", "1");
    const result = v.result({});
    v.append("a", "2");
    expect([result.errors, result.issues.length, result.error.message]).toEqual([{ a: ["1"] }, 1, "a: 1."]);
  });

  test("keeps failing for a failed field after pop, and says why", () => {
    const v = new Validator();
    const age = v.field("age", "x").required().integer();
    v.pop("age");
    expect(v.result({ age })).toMatchObject({ ok: false, errors: { age: ["must be a whole number"] } });
    expect(v.append("years", "moved").result({ age }).errors).toEqual({ years: ["moved"] });
  });

  test("passes once an error that was no field's is popped", () => {
    const v = new Validator().append("a", "x");
    v.pop("a");
    expect(v.result(1)).toEqual({ ok: true, value: 1 });
  });

  test("fails for a failed field of another validator", () => {
    const age = new Validator().field("age", "").required();
    expect(new Validator().result({ age }).errors).toEqual({ age: ["must be set"] });
  });
});

describe("object", () => {
  test("is absent or fails as a whole", () => {
    expect(one((k) => k.object(Address), "").value).toBeUndefined();
    expect(one((k) => k.object(Address, "mine"), []).errors).toEqual({ k: ["mine"] });
    const later = vi.fn();
    expect(one((k) => k.object(Address).must(later, "x"), {}).errors).toEqual({ "k.city": ["must be set"] });
    expect(later).not.toHaveBeenCalled();
  });

  test("is not missing because its function returns nothing", () => {
    expect(one((k) => k.required().object((f) => void f("a").integer()), { a: 1 })).toEqual({
      ok: true,
      value: undefined,
    });
  });

  test("gives its function a validator whose keys are relative", () => {
    const outer = new Validator().append("before", "x");
    outer.field("a.b", { list: ["x"] }).object((f, v) => {
      expect([v.hasErrors(), v.result(1).ok]).toEqual([false, true]);
      f("list").list((item) => item.integer());
      v.append("", "whole").append("gone", "y").sub("s", 1, new Error("sub")).required("direct", "");
      outer.append("beside", "x");
      expect([v.pop("gone"), v.get(""), v.hasErrors("direct")]).toEqual([["y"], ["whole"], true]);
      expect(Object.keys(v.errors)).toEqual(["list[0]", "", "s[1]", "direct"]);
      expect(v.result(1).issues.map((issue) => issue.path)).toEqual([["list", 0], [], ["s", 1], ["direct"]]);
    });
    expect(Object.keys(outer.errors)).toEqual(["before", "a.b.list[0]", "a.b", "a.b.s[1]", "a.b.direct", "beside"]);
    expect(outer.issues[1].path).toEqual(["a", "b", "list", 0]);
  });
});

describe("list", () => {
  const integers = (options) => (k) => k.list((item) => item.integer(), options);

  test("takes a lone value, and leaves the input alone", () => {
    const input = Object.freeze(["1", "", 0]);
    expect([input, "1", 0, [], ""].map((k) => one(integers(), k).value)).toEqual([
      [1, undefined, 0],
      [1],
      [0],
      [],
      undefined,
    ]);
    expect(one(integers(), "x").errors).toEqual({ "k[0]": ["must be a whole number"] });
  });

  test("tests its bounds before any item", () => {
    expect(one(integers({ max: 1 }), ["x", "y"]).errors).toEqual({ k: ["must have 1 or fewer items"] });
    expect(one(integers({ max: 0, message: "at most %d" }), [1]).errors).toEqual({ k: ["at most 0"] });
    for (const k of [undefined, [], ["x"]])
      expect(one(integers({ min: 2 }), k).errors).toEqual({ k: ["must have 2 or more items"] });
    expect(one(integers({ min: 2, max: 2 }), [1, 2]).ok).toBe(true);
  });

  test("stops at maxErrors", () => {
    const each = vi.fn((item) => item.integer());
    expect(one((k) => k.list(each), Array(1000).fill("x"), { maxErrors: 5 }).issues).toHaveLength(6);
    expect(each).toHaveBeenCalledTimes(6);
  });
});

describe("a schema that refers to itself", () => {
  const Tree = schema((f) => ({
    left: f("left").object(Tree),
    right: f("right").object(Tree),
    address: f("address").object(Address),
  }));
  const nested = (levels) => JSON.parse(`${'{"left":'.repeat(levels)}{}${"}".repeat(levels)}`);
  const codes = (input) => Tree.check(input).issues.map((issue) => issue.code);

  test("takes 200 levels, and gives one error past that", () => {
    expect(Tree.check(nested(200)).ok).toBe(true);
    expect(codes(nested(201))).toEqual(["tooDeep"]);
    expect(codes({ left: nested(100_000), right: nested(300), address: {} })).toEqual(["tooDeep", "required"]);
  });

  test("ends on a cycle that branches", () => {
    const loop = {};
    expect(codes(Object.assign(loop, { left: loop, right: loop }))).toEqual(["tooDeep"]);
  });
});

describe("an async schema", () => {
  const isTaken = vi.fn(async (address) => address === "taken@example.com");
  const Account = schema(async (f, v) => {
    const email = f("email").required().email().canonical();
    if (email.value && (await isTaken(email.value))) v.append("email", "is taken");
    return { email };
  });

  test("returns promises, and skips the look-up of a failed field", async () => {
    await expect(Account.parse({ email: "x" })).rejects.toThrow("email: must be a valid email address.");
    await expect(Account.check(null)).resolves.toMatchObject({ ok: false });
    expect(isTaken).not.toHaveBeenCalled();
    await expect(Account.parse({ email: "a@example.com" })).resolves.toEqual({ email: "a@example.com" });
    await expect(Account["~standard"].validate({ email: "taken@example.com" })).resolves.toEqual({
      issues: [{ message: "is taken", path: ["email"] }],
    });
  });

  test("cannot be nested", () => {
    expect(() => one((k) => k.object(Account), {})).toThrow(/cannot be a promise/);
  });
});

test("~standard answers at once, with split paths and none for the whole input", () => {
  const { version, vendor, validate } = Booking["~standard"];
  expect([version, vendor, Object.keys(validate(dates))]).toEqual([1, "fieldtally", ["value"]]);
  expect(validate(null)).toStrictEqual({ issues: [{ message: "must be an object" }] });
  expect(
    validate({ ...dates, addresses: [{}] }, { libraryOptions: { messages: { required: "fehlt" } } }),
  ).toStrictEqual({
    issues: [{ message: "fehlt", path: ["addresses", 0, "city"] }],
  });
});

test("a failed result keeps its error when it is spread, and leaves it out of JSON", () => {
  const result = Address.check({});
  expect({ ...result }.error).toBe(result.error);
  expect(Object.keys(JSON.parse(JSON.stringify(result)))).toEqual(["ok", "errors", "issues"]);
});

test("a failed result is a plain object, as a React server action must return", () => {
  expect(Object.getPrototypeOf(Address.check({}))).toBe(Object.prototype);
});

test("errors of the whole input share no path", () => {
  Address.check(5).issues[0].path.push("body");
  new Validator().merge(new Error("x")).issues[0].path.push("body");
  expect(Address.check(5).issues[0].path).toEqual([]);
});
