import * as v from "valibot";
import { byField, PLANS, toDate, toUrl } from "./shared.mjs";

export const checker = (schema) => (input) => {
  const result = v.safeParse(schema, input);
  return result.success ? { ok: true, value: result.output } : byField(result.issues, v.getDotPath);
};

export const form = checker(
  v.object({
    name: v.pipe(v.string(), v.minLength(2), v.maxLength(80)),
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(18), v.maxValue(120)),
    plan: v.picklist(PLANS),
    website: v.pipe(v.string(), v.transform(toUrl), v.instance(URL)),
    ip: v.pipe(v.string(), v.ipv4()),
    newsletter: v.pipe(
      v.picklist(["true", "false"]),
      v.transform((text) => text === "true"),
    ),
    born: v.pipe(v.string(), v.isoDate(), v.transform(toDate), v.date()),
  }),
);

export const order = checker(
  v.object({
    email: v.pipe(v.string(), v.email()),
    items: v.array(
      v.object({
        sku: v.pipe(v.string(), v.minLength(1), v.maxLength(20)),
        qty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000)),
        price: v.pipe(v.number(), v.minValue(0)),
      }),
    ),
  }),
);
