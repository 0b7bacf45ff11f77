import * as v from "valibot";
import { checker } from "../libraries/valibot.mjs";
import { COUNTRIES, checkersOf, PATH, ROLES, STATUSES, toInstant, ZIP } from "./shared.mjs";

const text = (...steps) => v.pipe(v.string(), ...steps);
const line = (max) => text(v.minLength(1), v.maxLength(max));
const integer = (...steps) => v.pipe(v.number(), v.integer(), ...steps);
const at = text(v.isoTimestamp(), v.transform(toInstant), v.date());

const Address = v.object({
  street: line(100),
  unit: v.optional(text(v.maxLength(10))),
  city: line(50),
  zip: text(v.regex(ZIP)),
  country: v.picklist(COUNTRIES),
});
const Row = v.object({
  sku: line(20),
  qty: integer(v.minValue(1), v.maxValue(99)),
  price: v.pipe(v.number(), v.minValue(0)),
});
const Event = v.variant("type", [
  v.object({ type: v.literal("view"), at, path: text(v.regex(PATH)) }),
  v.object({ type: v.literal("click"), at, target: line(50), x: integer(), y: integer() }),
  v.object({
    type: v.literal("track"),
    at,
    name: line(50),
    properties: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
  }),
]);

const schemas = {
  task: v.strictObject({
    id: text(v.uuid()),
    title: line(100),
    description: v.optional(text(v.maxLength(2000))),
    status: v.optional(v.picklist(STATUSES), "open"),
    priority: v.optional(integer(v.minValue(1), v.maxValue(5))),
    assignee: v.nullish(text(v.uuid())),
    dueAt: v.optional(at),
    tags: v.pipe(v.array(line(20)), v.maxLength(10)),
    labels: v.record(v.string(), line(50)),
    reminder: v.variant("by", [
      v.object({ by: v.literal("email"), address: text(v.email()) }),
      v.object({ by: v.literal("push"), minutes: integer(v.minValue(1), v.maxValue(1440)) }),
    ]),
  }),
  checkout: v.object({
    customer: v.object({ email: text(v.email()), name: line(80), newsletter: v.optional(v.boolean(), false) }),
    shipping: Address,
    billing: v.optional(Address),
    items: v.pipe(v.array(Row), v.minLength(1), v.maxLength(50)),
    note: v.optional(text(v.maxLength(500))),
  }),
  events: v.object({
    session: text(v.uuid()),
    user: v.nullish(v.object({ id: integer(v.minValue(1)), roles: v.array(v.picklist(ROLES)) })),
    events: v.pipe(v.array(Event), v.minLength(1), v.maxLength(100)),
  }),
};

export default checkersOf(schemas, v.array, checker);
