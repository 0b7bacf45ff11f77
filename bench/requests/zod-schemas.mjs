import * as z from "zod";
import { COUNTRIES, PATH, ROLES, STATUSES, ZIP } from "./shared.mjs";

const line = (max) => z.string().min(1).max(max);
const at = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

const Address = z.object({
  street: line(100),
  unit: z.string().max(10).optional(),
  city: line(50),
  zip: z.string().regex(ZIP),
  country: z.enum(COUNTRIES),
});

export const schemas = {
  task: z.strictObject({
    id: z.guid(),
    title: line(100),
    description: z.string().max(2000).optional(),
    status: z.enum(STATUSES).default("open"),
    priority: z.int().min(1).max(5).optional(),
    assignee: z.guid().nullish(),
    dueAt: at.optional(),
    tags: z.array(line(20)).max(10),
    labels: z.record(z.string(), line(50)),
    reminder: z.discriminatedUnion("by", [
      z.object({ by: z.literal("email"), address: z.email() }),
      z.object({ by: z.literal("push"), minutes: z.int().min(1).max(1440) }),
    ]),
  }),
  checkout: z.object({
    customer: z.object({ email: z.email(), name: line(80), newsletter: z.boolean().default(false) }),
    shipping: Address,
    billing: Address.optional(),
    items: z
      .array(z.object({ sku: line(20), qty: z.int().min(1).max(99), price: z.number().min(0) }))
      .min(1)
      .max(50),
    note: z.string().max(500).optional(),
  }),
  events: z.object({
    session: z.guid(),
    user: z.object({ id: z.int().min(1), roles: z.array(z.enum(ROLES)) }).nullish(),
    events: z
      .array(
        z.discriminatedUnion("type", [
          z.object({ type: z.literal("view"), at, path: z.string().regex(PATH) }),
          z.object({ type: z.literal("click"), at, target: line(50), x: z.int(), y: z.int() }),
          z.object({
            type: z.literal("track"),
            at,
            name: line(50),
            properties: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
          }),
        ]),
      )
      .min(1)
      .max(100),
  }),
};
