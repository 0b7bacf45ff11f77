import { exact, type Infer, type InferInput, type Messages, rule, schema } from "fieldtally";
import { iban, postalCode } from "fieldtally/formats";
import { expectTypeOf, test } from "vitest";

test("a format is text both ways, and as optional as the rule that uses it", () => {
  const Payee = schema({ a: rule.required().use(iban), b: exact.present().use(iban).nullable(), c: postalCode("GB") });
  expectTypeOf<Infer<typeof Payee>>().toEqualTypeOf<{ a: string; b: string | null; c?: string }>();
  expectTypeOf<InferInput<typeof Payee>["a"]>().toEqualTypeOf<string>();
});

test("its code is an optional message", () => {
  expectTypeOf<undefined>().toExtend<Messages["iban"]>();
});
