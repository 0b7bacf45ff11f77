import { type } from "arktype";
import { byField, PLANS, toDate, toUrl } from "./shared.mjs";

export const checker = (schema) => (input) => {
  const result = schema(input);
  return result instanceof type.errors ? byField(result, (issue) => issue.path.join(".")) : { ok: true, value: result };
};

export const form = checker(
  type({
    name: "2 <= string <= 80",
    email: "string.email",
    age: type("string.integer.parse").to("18 <= number <= 120"),
    plan: type.enumerated(...PLANS),
    website: type("string").pipe((text, context) => toUrl(text) ?? context.error("a URL")),
    ip: "string.ip.v4",
    newsletter: type("'true' | 'false'").pipe((text) => text === "true"),
    born: type(/^\d{4}-\d\d-\d\d$/).pipe((text, context) => toDate(text) ?? context.error("a date")),
  }),
);

export const order = checker(
  type({
    email: "string.email",
    items: type({ sku: "1 <= string <= 20", qty: "1 <= number.integer <= 1000", price: "number >= 0" }).array(),
  }),
);
