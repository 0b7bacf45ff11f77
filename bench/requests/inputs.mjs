// Requests as APIs have them, seeded, each with the answer that every library must give.
import { between, email, many, pick } from "../random.mjs";

const hex = (length) => Array.from({ length }, () => between(0, 15).toString(16)).join("");
const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-${pick(["8", "9", "a"])}${hex(3)}-${hex(12)}`;
const instant = () => new Date(1.7e12 + between(0, 2e9) * 37).toISOString();
const some = (most, make) => Array.from({ length: between(0, most) }, make);
/** Two times in three. */
const mostly = (fields) => (between(0, 2) ? fields : {});

const WORDS = ["fix", "the", "login", "page", "before", "release", "café", "update", "docs", "review"];
const words = (count) => Array.from({ length: count }, () => pick(WORDS)).join(" ");

/** Ten fields, half of them optional, with a list of tags, a record and a tagged union. Unknown keys are refused. */
function task() {
  const input = {
    id: uuid(),
    title: words(between(2, 6)),
    ...mostly({ description: `${words(12)}\n${words(9)}` }),
    ...mostly({ status: pick(["open", "done", "blocked"]) }),
    ...mostly({ priority: between(1, 5) }),
    ...mostly({ assignee: between(0, 3) ? uuid() : null }),
    ...mostly({ dueAt: instant() }),
    tags: some(4, () => pick(WORDS)),
    labels: Object.fromEntries(some(3, () => [pick(["team", "area", "sprint", "source"]), pick(WORDS)])),
    reminder: between(0, 1) ? { by: "email", address: email() } : { by: "push", minutes: between(1, 600) },
  };
  return { input, value: { status: "open", ...input, ...(input.dueAt && { dueAt: new Date(input.dueAt) }) } };
}

function address() {
  return {
    street: `${between(1, 200)} ${words(2)}`,
    ...mostly({ unit: `${between(1, 40)}` }),
    city: pick(["Bath", "Köln", "Lyon"]),
    zip: `${between(10_000, 99_999)}`,
    country: pick(["GB", "DE", "FR"]),
  };
}

/** Objects within objects, and a short list of rows. Unknown keys are dropped. */
function checkout() {
  const row = () => ({ sku: `SKU-${between(1, 99_999)}`, qty: between(1, 9), price: between(1, 9999) / 100 });
  const input = {
    customer: { email: email(), name: words(2), ...mostly({ newsletter: between(0, 1) === 1 }) },
    shipping: address(),
    ...(between(0, 2) ? {} : { billing: address() }),
    items: [row(), ...some(4, row)],
    ...mostly({ note: words(8) }),
  };
  return { input, value: { ...input, customer: { newsletter: false, ...input.customer } } };
}

/** A batch of tagged events, with properties of mixed types. */
function events() {
  const value = () => pick([pick(WORDS), between(0, 999) + 0.5, true]);
  const event = () => ({
    at: instant(),
    ...pick([
      { type: "view", path: `/${pick(WORDS)}/${between(1, 99)}` },
      { type: "click", target: pick(WORDS), x: between(0, 1900), y: between(0, 1000) },
      {
        type: "track",
        name: words(2),
        properties: Object.fromEntries(some(3, () => [pick(["a", "plan", "n"]), value()])),
      },
    ]),
  });
  const input = {
    session: uuid(),
    ...mostly({
      user: between(0, 3) ? { id: between(1, 1e6), roles: some(2, () => pick(["admin", "editor"])) } : null,
    }),
    events: [event(), ...some(5, event)],
  };
  return { input, value: { ...input, events: input.events.map((one) => ({ ...one, at: new Date(one.at) })) } };
}

/** By request: how to make one, and the fields that can be wrong in it, with a wrong value. The first two are timed. */
const REQUESTS = {
  task: [
    task,
    { priority: 9, id: "123" },
    { title: "", status: "late", assignee: "x", dueAt: "2024-02-30T00:00:00Z", tags: [""], labels: { a: [] } },
    { reminder: { by: "push" }, other: 1, description: [] },
  ],
  checkout: [
    checkout,
    { note: 5, items: [] },
    {
      customer: { email: "a", name: "b" },
      shipping: { ...address(), zip: "1" },
      billing: { ...address(), country: "X" },
    },
    { items: [{ sku: "A", qty: 0, price: 1 }] },
  ],
  events: [
    events,
    { session: "123", events: [] },
    { user: { id: 0, roles: [] }, events: [{ type: "view", at: "soon", path: "/" }] },
    { events: [{ type: "track", at: instant(), name: "a", properties: { a: { b: 1 } } }] },
  ],
};

function listOf(make) {
  const cases = Array.from({ length: 100 }, make);
  return { input: cases.map(({ input }) => input), value: cases.map(({ value }) => value) };
}

/** By name: the function of a library to call, and its cases. */
export const WORKLOADS = Object.fromEntries(
  Object.entries(REQUESTS).flatMap(([name, [make, faults]]) => [
    [name, [name, many(make)]],
    [
      `${name}, two faults`,
      [name, many(() => ({ input: { ...make().input, ...faults }, wrong: Object.keys(faults) }))],
    ],
    [`${name} × 100`, [`${name}List`, many(() => listOf(make), 30)]],
  ]),
);

/** Inputs with one fault each. They show that no library is faster for skipping a rule. */
export function faultyCases() {
  return Object.entries(REQUESTS).flatMap(([name, [make, ...faults]]) =>
    faults.flatMap(Object.entries).map(([key, value]) => [name, { ...make().input, [key]: value }]),
  );
}
