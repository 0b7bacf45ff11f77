import Ajv from "ajv";
import addFormats from "ajv-formats";
import { byField, PLANS } from "./shared.mjs";

const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const format = (name) => ({ type: "string", format: name });
const ajv = addFormats(new Ajv({ allErrors: true, coerceTypes: true }));
const failure = ({ errors }) => byField(errors, (error) => error.instancePath.slice(1));

const isForm = ajv.compile(
  object({
    name: { type: "string", minLength: 2, maxLength: 80 },
    email: format("email"),
    age: { type: "integer", minimum: 18, maximum: 120 },
    plan: { enum: PLANS },
    website: format("uri"),
    ip: format("ipv4"),
    newsletter: { type: "boolean" },
    born: format("date"),
  }),
);

const isOrder = ajv.compile(
  object({
    email: format("email"),
    items: {
      type: "array",
      items: object({
        sku: { type: "string", minLength: 1, maxLength: 20 },
        qty: { type: "integer", minimum: 1, maximum: 1000 },
        price: { type: "number", minimum: 0 },
      }),
    },
  }),
);

export function form(input) {
  // ajv coerces in place.
  const value = { ...input };
  if (!isForm(value)) return failure(isForm);
  value.website = new URL(value.website);
  value.born = new Date(value.born);
  return { ok: true, value };
}

export const order = (value) => (isOrder(value) ? { ok: true, value } : failure(isOrder));
