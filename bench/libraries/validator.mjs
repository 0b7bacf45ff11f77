import validator from "validator";
import { PLANS } from "./shared.mjs";

const RULES = Object.entries({
  name: (text) => validator.isLength(text, { min: 2, max: 80 }),
  email: (text) => validator.isEmail(text),
  age: (text) => validator.isInt(text, { min: 18, max: 120 }),
  plan: (text) => validator.isIn(text, PLANS),
  website: (text) => validator.isURL(text),
  ip: (text) => validator.isIP(text, 4),
  newsletter: (text) => validator.isBoolean(text),
  born: (text) => validator.isISO8601(text, { strict: true }),
});

export function form(body) {
  const errors = {};
  for (const [key, passes] of RULES) if (!passes(body[key] ?? "")) errors[key] = ["is not valid"];
  if (Object.keys(errors).length) return { ok: false, errors };
  const parsed = {
    age: validator.toInt(body.age),
    website: new URL(body.website),
    newsletter: validator.toBoolean(body.newsletter),
    born: validator.toDate(body.born),
  };
  return { ok: true, value: { ...body, ...parsed } };
}

export function order(body) {
  const errors = {};
  if (!validator.isEmail(body.email)) errors.email = ["is not valid"];
  for (const [index, { sku, qty, price }] of body.items.entries()) {
    if (!validator.isLength(sku, { min: 1, max: 20 })) errors[`items.${index}.sku`] = ["is not valid"];
    if (!validator.isInt(String(qty), { min: 1, max: 1000 })) errors[`items.${index}.qty`] = ["is not valid"];
    if (!validator.isFloat(String(price), { min: 0 })) errors[`items.${index}.price`] = ["is not valid"];
  }
  return Object.keys(errors).length ? { ok: false, errors } : { ok: true, value: body };
}
