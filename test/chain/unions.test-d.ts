import { randomUUID } from "node:crypto";
import { type OutputOf, rule, Validator } from "fieldtally";
import { expectTypeOf, test } from "vitest";

declare const either: boolean;
const field = new Validator().field("k", "");

test("a step can be called on a rule or chain that a condition chose", () => {
  (either ? rule.email() : rule.phone()).must((value) => String(value).length < 50);
  const chain = (either ? field.line() : field.integer()).must((value) => value !== 1);
  expectTypeOf(chain.value).toEqualTypeOf<string | number | undefined>();
  const nullable = (either ? rule.line() : rule.integer()).nullable();
  expectTypeOf<OutputOf<typeof nullable>>().toEqualTypeOf<string | number | null | undefined>();
  (either ? rule.line() : rule.line().default("x")).nullable();
});

test("a chain calls only a default with no parameters, and its type says so", () => {
  expectTypeOf(field.line().default(() => randomUUID()).value).toExtend<string | undefined>();
  // @ts-expect-error It takes options, and so would be the default itself.
  field.line().default(randomUUID);
});
