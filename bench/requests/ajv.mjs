// ajv only judges. It copies nothing, so the defaults and dates of its answer are put in by hand.
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { byField } from "../libraries/shared.mjs";
import { COUNTRIES, PATH, ROLES, STATUSES, ZIP } from "./shared.mjs";

const ajv = addFormats(new Ajv({ allErrors: true, discriminator: true, allowUnionTypes: true }));

const object = (properties, optional = {}) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});
const text = (keywords) => ({ type: "string", ...keywords });
const line = (maxLength) => text({ minLength: 1, maxLength });
const integer = (minimum, maximum) => ({ type: "integer", minimum, maximum });
const array = (items, minItems, maxItems) => ({ type: "array", items, minItems, maxItems });
const record = (additionalProperties) => ({ type: "object", additionalProperties });
const union = (propertyName, members) => ({
  type: "object",
  discriminator: { propertyName },
  oneOf: Object.entries(members).map(([name, fields]) => object({ [propertyName]: { const: name }, ...fields })),
});
const [uuid, email, at] = ["uuid", "email", "date-time"].map((format) => text({ format }));

const Address = object(
  { street: line(100), city: line(50), zip: text({ pattern: ZIP.source }), country: { enum: COUNTRIES } },
  { unit: text({ maxLength: 10 }) },
);
const Task = object(
  {
    id: uuid,
    title: line(100),
    tags: array(line(20), 0, 10),
    labels: record(line(50)),
    reminder: union("by", { email: { address: email }, push: { minutes: integer(1, 1440) } }),
  },
  {
    description: text({ maxLength: 2000 }),
    status: { enum: STATUSES },
    priority: integer(1, 5),
    assignee: { ...uuid, nullable: true },
    dueAt: at,
  },
);
const Checkout = object(
  {
    customer: object({ email, name: line(80) }, { newsletter: { type: "boolean" } }),
    shipping: Address,
    items: array(object({ sku: line(20), qty: integer(1, 99), price: { type: "number", minimum: 0 } }), 1, 50),
  },
  { billing: Address, note: text({ maxLength: 500 }) },
);
const Event = union("type", {
  view: { at, path: text({ pattern: PATH.source }) },
  click: { at, target: line(50), x: integer(), y: integer() },
  track: { at, name: line(50), properties: record({ type: ["string", "number", "boolean"] }) },
});
const Events = object(
  { session: uuid, events: array(Event, 1, 100) },
  { user: { ...object({ id: integer(1), roles: array({ enum: ROLES }) }), nullable: true } },
);

function finishTask(task) {
  const value = { ...task };
  value.status ??= "open";
  if (value.dueAt) value.dueAt = new Date(value.dueAt);
  return value;
}

const REQUESTS = {
  task: [{ ...Task, additionalProperties: false }, finishTask],
  checkout: [
    Checkout,
    (order) => ({ ...order, customer: { ...order.customer, newsletter: order.customer.newsletter ?? false } }),
  ],
  events: [Events, (batch) => ({ ...batch, events: batch.events.map((one) => ({ ...one, at: new Date(one.at) })) })],
};

function checker(schema, finish) {
  const isValid = ajv.compile(schema);
  return (input) =>
    isValid(input)
      ? { ok: true, value: finish(input) }
      : byField(isValid.errors, (error) => error.instancePath.slice(1));
}

export default Object.fromEntries(
  Object.entries(REQUESTS).flatMap(([name, [schema, finish]]) => [
    [name, checker(schema, finish)],
    [`${name}List`, checker(array(schema), (list) => list.map(finish))],
  ]),
);
