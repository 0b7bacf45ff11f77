import { rule, schema, variant } from "fieldtally";
import { expect, test } from "vitest";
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
