import { messages, rule, schema, Validator } from "fieldtally";
import { validate } from "fieldtally/deep";
import { toResponse } from "fieldtally/http";
import { de } from "fieldtally/locales";
import { describe, expect, onTestFinished, test } from "vitest";
import { PARSING_CHECKS } from "../support/checks.js";
import { form } from "../support/results.js";

const TAKEN = { code: "taken", params: { by: 7n }, message: "is taken by %s" };
const german = { ...de, taken: ({ by }) => `gehört ${by}` };

describe.each([
  ["must", (v) => v.field("k", "a").must(() => false, TAKEN)],
  ["convert", (v) => v.field("k", "a").convert(() => undefined, TAKEN)],
  ["append", (v) => v.append("k", TAKEN)],
  ["a rule", (v) => v.field("k", "a").use(rule.must(() => false, TAKEN))],
])("a code of your own, from %s", (_, fail) => {
  function validatorAfter(options) {
    const v = new Validator(options);
    fail(v);
    return v;
  }

  test("is the issue's code, and its message is the fallback", () => {
    const issue = { key: "k", path: ["k"], code: "taken", params: { by: "7" }, message: "is taken by 7" };
    expect(validatorAfter({ messages: de }).issues).toEqual([issue]);
    expect(validatorAfter().errorOrNil().translate(de).issues).toEqual([issue]);
  });

  test("is worded by the validator, translate, a handler and the defaults", async () => {
    const errors = { k: ["gehört 7"] };
    const error = validatorAfter().errorOrNil();
    const request = { headers: new Headers({ "accept-language": "de" }) };
    expect([validatorAfter({ messages: german }).errors, error.translate(german).errors]).toEqual([errors, errors]);
    expect(await toResponse(error, request, { locales: { de: german } }).json()).toEqual({ errors });
    onTestFinished(() => delete messages.taken);
    messages.taken = "is gone";
    expect(validatorAfter().errors).toEqual({ k: ["is gone"] });
  });
});

test("a code with no message is worded as invalid, and a message with no code is kept", () => {
  const v = new Validator({ messages: { invalid: "is bad", custom: "unused" } });
  v.append("a", { code: "taken" }).append("b", { message: "has %d left" }, 2);
  v.field("c", 1).must(() => false, {});
  expect(v.errorOrNil().translate(de).errors).toEqual({ a: ["is bad"], b: ["has 2 left"], c: ["ist ungültig"] });
});

test("deep validation leaves the params of a code of your own alone", () => {
  const options = { code: "same", params: { other: "b" }, message: "equals %s" };
  expect(validate({ validate: () => new Validator().append("a", options) }).errors).toEqual({ a: ["equals b"] });
});

test.each([{ code: "toString" }, { code: 5 }, { code: "" }, { params: [] }])("%j throws", (options) => {
  expect(() => rule.must(Boolean, options)).toThrow(TypeError);
  expect(() => new Validator().append("k", options)).toThrow(TypeError);
});

test.each(Object.entries(PARSING_CHECKS))("%s takes { message }", (check, [args]) => {
  const v = new Validator();
  v[check]("a", [1], ...args, { message: "no" });
  v.field("b", [1])[check](...args, { message: "no" });
  expect(v.errors).toEqual({ a: ["no"], b: ["no"] });
});

test("text or an Error from must is the field's error", () => {
  const Password = schema({
    a: rule.must((text) => text.length >= 8 || "is 100%s too short", "unused"),
    b: rule.must(() => new RangeError("is out of range")),
    c: rule.must(() => "is gone", { code: "taken" }),
  });
  expect(Password.check({ a: "a", b: 1, c: 1 }).issues).toMatchObject([
    { key: "a", code: "custom", message: "is 100%s too short" },
    { key: "b", code: "custom", message: "is out of range" },
    { key: "c", code: "taken", message: "is gone" },
  ]);
  expect(Password.parse({ a: "long enough" })).toEqual({ a: "long enough" });
});

test("required and present keep their message where a later step finds nothing", () => {
  const Order = schema({
    sizes: rule.required("Pick a size").list(rule.line()),
    stock: rule.required("Count it").record(rule.integer()),
    plan: rule.present("Pick a plan").include(["a"], { sanitize: () => "" }),
  });
  expect(Order.check(form("sizes[]=+&stock[s]=&plan=x")).errors).toEqual({
    sizes: ["Pick a size"],
    stock: ["Count it"],
    plan: ["Pick a plan"],
  });
});

describe("labels", () => {
  const labels = { zip: "Post <code>\n", "rows[].qty": "Quantity", "rows[0].qty": "First quantity" };
  const Order = schema({ zip: rule.required(), rows: rule.list(schema({ qty: rule.required() })) }).strict();
  const input = { rows: [{}, {}], constructor: 1 };
  const text = [
    "constructor: is not a known field.",
    "First quantity: must be set.",
    "Quantity: must be set.",
    "Post <code>\\u000a: must be set.",
  ].join("\n");

  test("stand for keys in text and HTML, as text, and JSON keeps the keys", () => {
    const { error } = Order.check(input, { labels });
    const v = new Validator({ labels }).merge(error);
    expect([error.message, v.toString(), v.errorOrNil().message]).toEqual([text, text, text]);
    for (const holder of [error, v]) {
      expect(holder.toHTML()).toContain("<li>Post &lt;code&gt;\\u000a: must be set.</li>");
      expect(holder.toJSON()).toEqual(Order.check(input).error.toJSON());
    }
  });

  test("translate keeps them, or takes others", () => {
    const { error } = Order.check({}, { labels: { zip: "Postcode" } });
    expect(error.translate(de).message).toBe("Postcode: muss angegeben werden.");
    expect(error.translate(de, { zip: "PLZ" }).message).toBe("PLZ: muss angegeben werden.");
  });
});

test("an Error from must keeps the step's code, and is its fallback", () => {
  const Name = schema(rule.must(() => new Error("in use"), { code: "taken" }));
  expect(Name.check("a").issues).toMatchObject([{ code: "taken", message: "in use" }]);
  expect(Name.check("a", { messages: { taken: "vergeben" } }).errors).toEqual({ "": ["vergeben"] });
});
