// The published types, under TypeScript 5. Exports show that a user's declarations can name what we infer.
import { type Field, type Infer, schema, Validator } from "fieldtally";
import { requireValue, validate } from "fieldtally/deep";
import { bindForm } from "fieldtally/dom";
import { type FieldtallyTypes, jsonSchemaTransform, validatorCompiler } from "fieldtally/fastify";
import { expressErrors, formDataOf, readBody } from "fieldtally/http";
import { de, pickLocale } from "fieldtally/locales";

export const quantity = (field: Field) => field.integer().range(1, 9).default(1);
export const Order = schema((f) => ({
  email: f("email").required().email(),
  qty: quantity(f("qty")),
  plan: f("plan").include(["a", "b"]),
}));
export const order: { email: { address: string }; qty: number; plan: "a" | "b" | undefined } = Order.parse({});
export const v = new Validator({ messages: pickLocale("de", { de }) }).merge([requireValue(0), validate({})]);
export const result = v.result({ qty: quantity(v.field("qty", "1")) });
export const handler = expressErrors({ locales: { de } });
export const readers = { readBody, formDataOf, body: readBody(new Request("http://localhost/")) };
// These compile where Fastify is not installed.
export const forFastify = { jsonSchemaTransform, validatorCompiler };
export const typed: (FieldtallyTypes & { schema: typeof Order })["validator"]["qty"] = 1;
export const unbind = bindForm(document.createElement("form"), Order, (value: Infer<typeof Order>) => value.qty);

// @ts-expect-error: an address is no number.
v.field("k", "").email().range(1, 2);

// Direct checks on raw input give unions, which a user's declarations must be able to spell.
export const bounded = (input: unknown) => [v.range("k", input, 1, 2), v.min("k", input, 1), v.exclude("k", input, [])];
