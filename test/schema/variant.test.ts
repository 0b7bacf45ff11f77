import { exact, rule, schema, variant } from "fieldtally";
import { compile } from "fieldtally/compile";
import { describe, expect, test } from "vitest";
import { failed, form, outcome, read } from "../support/results.js";

const Card = schema({ token: rule.required().line() }).strict();
const Bank = schema({ iban: rule.line() }).refine(({ iban }, v) => {
  if (iban === "closed") v.append("iban", "is closed");
});
const Payment = variant("type", { card: Card, bank: Bank }).describe("How to pay");

test.each([
  [
    { type: "card", token: " a" },
    { type: "card", token: "a" },
  ],
  [form("type=+BANK&token=a"), { type: "bank" }],
  [{ type: "card", iban: "a" }, failed({ token: "required", iban: "unknownKey" })],
  [{ type: "bank", iban: "closed" }, failed({ iban: "custom" })],
  [{ iban: 5 }, failed({ type: "required" })],
  [{ type: "cash", iban: 5 }, failed({ type: "include" })],
  [{ type: "__proto__" }, failed({ type: "include" })],
  [form("type=card&type=bank"), failed({ type: "include" })],
  ["card", failed({ "": "object" })],
])("%o gives %j", (input, expected) => {
  expect(outcome(Payment.check(input))).toStrictEqual(expected);
});

test("it nests as the schema of an object", () => {
  const expected = failed({ "k[1].type": "required", "k[2]": "required" });
  expect(read(rule.list(Payment), [{ type: "bank" }, {}, null])).toEqual(expected);
  expect(read(rule.object(Payment), "")).toBeUndefined();
});

test("a strict member allows the tag only within the variant", () => {
  expect(outcome(Card.check({ type: "card", token: "a" }))).toEqual(failed({ type: "unknownKey" }));
});

test("a number names a member, and __proto__ may be a name or the tag", () => {
  expect(variant("version", { 2: Bank }).parse({ version: 2 })).toEqual({ version: "2" });
  const text = '{"__proto__":"__proto__"}';
  expect(JSON.stringify(variant("__proto__", { ["__proto__"]: Bank }).parse(JSON.parse(text)))).toBe(text);
});

describe("members that name the tag themselves", () => {
  const Card = schema({ type: exact.present().include(["card", "debit"]), token: exact.required().text() }).strict();
  const Cash = schema({ type: rule.include(["cash"]).default("cash") });
  const Paid = variant("type", [Card, Cash]);
  const Ok = variant("ok", [schema({ ok: exact.present().include([true]) }), schema({ ok: exact.include([false]) })]);

  test.each([
    [Paid, { type: "debit", token: "t" }, { type: "debit", token: "t" }],
    [Paid, { type: "card" }, failed({ token: "required" })],
    [Paid, { type: " CASH" }, { type: "cash" }],
    [Paid, { type: "CARD", token: "t" }, failed({ type: "include" })],
    [Paid, {}, { type: "cash" }],
    [Paid, { type: "" }, { type: "cash" }],
    [Ok, { ok: false }, { ok: false }],
    [Ok, { ok: "true" }, failed({ ok: "include" })],
    [Ok, { ok: null }, failed({ ok: "include" })],
    [variant("type", [Card, schema({ type: exact.include(["a"]).nullable() })]), { type: null }, { type: null }],
    [Ok, {}, failed({ ok: "required" })],
    [variant("type", [schema({ type: exact.lower().include(["a"]) })]), { type: "A" }, { type: "a" }],
  ])("each member's own rule reads it: %#", (made, input, expected) => {
    expect([outcome(made.check(input)), outcome(compile(made).check(input))]).toEqual([expected, expected]);
  });

  test("a bad tag is told every one that there is", () => {
    expect(Paid.check({ type: "gold" }).errors).toEqual({ type: ["must be one of ‘card, debit, cash’"] });
  });

  test.each([
    [[Card, Card], "two members"],
    [[Cash, schema({ type: rule.include(["free"]).default("free") })], "only one member"],
    [[schema({ type: rule.text() })], "by an include()"],
    [[], "variant() takes"],
  ])("a slip throws: %#", (members, message) => {
    expect(() => variant("type", members)).toThrow(message);
  });
});
