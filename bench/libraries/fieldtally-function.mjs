import { schema } from "../../dist/esm/index.js";
import { PLANS } from "./shared.mjs";

export const form = schema((f) => ({
  name: f("name").required().len(2, 80),
  email: f("email").required().email().canonical(),
  age: f("age").required().integer().range(18, 120),
  plan: f("plan").required().include(PLANS),
  website: f("website").required().url(),
  ip: f("ip").required().ipv4().canonical(),
  newsletter: f("newsletter").required().boolean(),
  born: f("born").required().date(),
})).check;

const Item = schema((f) => ({
  sku: f("sku").required().len(1, 20),
  qty: f("qty").required().integer().range(1, 1000),
  price: f("price").required().number().min(0),
}));

export const order = schema((f) => ({
  email: f("email").required().email().canonical(),
  items: f("items")
    .required()
    .list((item) => item.present().object(Item)),
})).check;
