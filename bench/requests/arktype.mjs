import { type } from "arktype";
import { checker } from "../libraries/arktype.mjs";
import { COUNTRIES, checkersOf, PATH, ROLES, STATUSES, toInstant, ZIP } from "./shared.mjs";

const line = (max) => `1 <= string <= ${max}`;
const uuid = type(/^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i);
const at = type(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/).pipe(
  (text, context) => toInstant(text) ?? context.error("a date"),
);

const Address = type({
  street: line(100),
  "unit?": "string <= 10",
  city: line(50),
  zip: ZIP,
  country: type.enumerated(...COUNTRIES),
});
const Event = type.or(
  { type: "'view'", at, path: PATH },
  { type: "'click'", at, target: line(50), x: "number.integer", y: "number.integer" },
  { type: "'track'", at, name: line(50), properties: "Record<string, string | number | boolean>" },
);

const schemas = {
  task: type({
    "+": "reject",
    id: uuid,
    title: line(100),
    "description?": "string <= 2000",
    status: type.enumerated(...STATUSES).default("open"),
    "priority?": "1 <= number.integer <= 5",
    "assignee?": uuid.or("null"),
    "dueAt?": at,
    tags: type(line(20)).array().atMostLength(10),
    labels: { "[string]": line(50) },
    reminder: type.or(
      { by: "'email'", address: "string.email" },
      { by: "'push'", minutes: "1 <= number.integer <= 1440" },
    ),
  }),
  checkout: type({
    customer: { email: "string.email", name: line(80), newsletter: "boolean = false" },
    shipping: Address,
    "billing?": Address,
    items: type({ sku: line(20), qty: "1 <= number.integer <= 99", price: "number >= 0" })
      .array()
      .atLeastLength(1)
      .atMostLength(50),
    "note?": "string <= 500",
  }),
  events: type({
    session: uuid,
    "user?": type({ id: "number.integer >= 1", roles: type.enumerated(...ROLES).array() }).or("null"),
    events: Event.array().atLeastLength(1).atMostLength(100),
  }),
};

export default checkersOf(schemas, (item) => item.array(), checker);
