import { rule, schema } from "../../dist/esm/index.js";
import { PLANS } from "./shared.mjs";

const required = rule.required();

export const Form = schema({
  name: required.len(2, 80),
  email: required.email().canonical(),
  age: required.integer().range(18, 120),
  plan: required.include(PLANS),
  website: required.url(),
  ip: required.ipv4().canonical(),
  newsletter: required.boolean(),
  born: required.date(),
});

const Item = schema({
  sku: required.len(1, 20),
  qty: required.integer().range(1, 1000),
  price: required.number().min(0),
});

export const Order = schema({ email: required.email().canonical(), items: required.list(Item) });
