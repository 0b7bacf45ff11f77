import * as z from "zod";
import { byField, PLANS, toUrl } from "./shared.mjs";

export const Form = z.object({
  name: z.string().min(2).max(80),
  email: z.email(),
  age: z.string().transform(Number).pipe(z.int().min(18).max(120)),
  plan: z.enum(PLANS),
  website: z.string().transform(toUrl).pipe(z.instanceof(URL)),
  ip: z.ipv4(),
  newsletter: z.enum(["true", "false"]).transform((text) => text === "true"),
  born: z.iso.date().transform((text) => new Date(text)),
});

export const Order = z.object({
  email: z.email(),
  items: z.array(z.object({ sku: z.string().min(1).max(20), qty: z.int().min(1).max(1000), price: z.number().min(0) })),
});

export const checker = (schema) => (input) => {
  const result = schema.safeParse(input);
  return result.success
    ? { ok: true, value: result.data }
    : byField(result.error.issues, (issue) => issue.path.join("."));
};
