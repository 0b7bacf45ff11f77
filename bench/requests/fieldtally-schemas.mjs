import { schema, variant } from "../../dist/esm/index.js";
import { COUNTRIES, checkersOf, PATH, ROLES, STATUSES, ZIP } from "./shared.mjs";

/** @param start `rule` or `exact`. */
function schemasOf(start) {
  const present = start.present();
  const line = (max) => start.required().line().len(1, max);

  const task = schema({
    id: present.uuid(),
    title: line(100),
    description: start.multiline().len(0, 2000),
    status: start.include(STATUSES).default("open"),
    priority: start.integer().range(1, 5),
    assignee: start.uuid().nullable(),
    dueAt: start.dateTime(),
    tags: present.list(line(20), { max: 10 }),
    labels: present.record(line(50)),
    reminder: variant("by", {
      email: schema({ address: present.email().canonical() }),
      push: schema({ minutes: present.integer().range(1, 1440) }),
    }),
  }).strict();

  const Address = schema({
    street: line(100),
    unit: start.line().len(0, 10),
    city: line(50),
    zip: present.match(ZIP),
    country: present.include(COUNTRIES),
  });
  const Row = schema({ sku: line(20), qty: present.integer().range(1, 99), price: present.number().min(0) });
  const checkout = schema({
    customer: schema({
      email: present.email().canonical(),
      name: line(80),
      newsletter: start.boolean().default(false),
    }),
    shipping: Address,
    billing: start.object(Address),
    items: present.list(Row, { min: 1, max: 50 }),
    note: start.multiline().len(0, 500),
  });

  const at = present.dateTime();
  const Event = variant("type", {
    view: schema({ at, path: present.match(PATH) }),
    click: schema({ at, target: line(50), x: present.integer(), y: present.integer() }),
    track: schema({
      at,
      name: line(50),
      properties: present.record(start.either([start.text(), start.number(), start.boolean()])),
    }),
  });
  const events = schema({
    session: present.uuid(),
    user: start
      .object(schema({ id: present.integer().min(1), roles: present.list(present.include(ROLES)) }))
      .nullable(),
    events: present.list(Event, { min: 1, max: 100 }),
  });
  return { task, checkout, events };
}

export function checkers(start, prepare = (made) => made) {
  const listOf = (item) => schema(start.present().list(item));
  return checkersOf(schemasOf(start), listOf, (made) => prepare(made).check);
}
