import { Validator } from "../../dist/esm/index.js";
import { PLANS } from "./shared.mjs";

const finish = (v, value) => (v.hasErrors() ? { ok: false, errors: v.errors } : { ok: true, value });

export function form(body) {
  const v = new Validator();
  const name = v.required("name", body.name);
  v.len("name", name, 2, 80);
  return finish(v, {
    name,
    email: v.email("email", v.required("email", body.email))?.address,
    age: v.range("age", v.integer("age", v.required("age", body.age)), 18, 120),
    plan: v.include("plan", v.required("plan", body.plan), PLANS),
    website: v.url("website", v.required("website", body.website)),
    ip: v.ipv4("ip", v.required("ip", body.ip))?.address,
    newsletter: v.boolean("newsletter", v.required("newsletter", body.newsletter)),
    born: v.date("born", v.required("born", body.born)),
  });
}

export function order(body) {
  const v = new Validator();
  const email = v.email("email", v.required("email", body.email))?.address;
  const items = v.required("items", body.items)?.map((item, index) => {
    const row = new Validator();
    const sku = row.required("sku", item.sku);
    row.len("sku", sku, 1, 20);
    const qty = row.range("qty", row.integer("qty", row.present("qty", item.qty)), 1, 1000);
    const price = row.min("price", row.present("price", item.price), 0);
    v.sub("items", index, row);
    return { sku, qty, price };
  });
  return finish(v, { email, items });
}
