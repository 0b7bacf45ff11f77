// Seeded inputs, each with the answer that every library must give.
import { PLANS } from "./libraries/shared.mjs";
import { between, email, HOSTS, many, pick } from "./random.mjs";

const NAMES = ["Ada Lovelace", "Grace Hopper", "Alan Turing", "Émilie du Châtelet", "Emmy Noether", "Al-Khwarizmi"];

function validForm() {
  const input = {
    name: pick(NAMES),
    email: email(),
    age: String(between(18, 99)),
    plan: pick(PLANS),
    website: `https://${pick(HOSTS)}/${pick(["", "about", "blog/2024/hello", "p?id="])}${between(1, 999)}`,
    ip: `${between(1, 223)}.${between(0, 255)}.${between(0, 255)}.${between(1, 254)}`,
    newsletter: pick(["true", "false"]),
    born: new Date(between(0, 12_000) * 86_400_000).toISOString().slice(0, 10),
  };
  const parsed = {
    age: Number(input.age),
    website: new URL(input.website),
    newsletter: input.newsletter === "true",
    born: new Date(input.born),
  };
  return { input, value: { ...input, ...parsed } };
}

function invalidForm() {
  const wrong = {
    email: pick(["ada", "ada@", "ada@example", "ada lovelace@example.com", "ada.example.com"]),
    age: pick(["17", "200", "abc", "4.5"]),
    plan: pick(["gold", "pro", "enterprise"]),
    ip: pick(["300.1.1.1", "1.2.3", "localhost"]),
  };
  return { input: { ...validForm().input, ...wrong }, wrong: Object.keys(wrong) };
}

function order(size) {
  const items = Array.from({ length: size }, () => ({
    sku: `SKU-${between(1, 99_999)}`,
    qty: between(1, 50),
    price: between(1, 99_999) / 100,
  }));
  const input = { email: email(), items };
  return { input, value: input };
}

/** By name: the function of a library to call, and its cases. */
export const WORKLOADS = {
  "valid form": ["form", many(validForm)],
  "invalid form": ["form", many(invalidForm)],
  "order of 20": ["order", many(() => order(20))],
  "order of 200": ["order", many(() => order(200))],
  "order of 2,000": ["order", many(() => order(2000))],
};

/** Inputs with one fault each. They show that no library is faster for skipping a rule. */
export function faultyCases() {
  const form = validForm().input;
  const faults = {
    name: "A",
    email: "a",
    age: "121",
    plan: "x",
    website: "no url",
    ip: "1",
    newsletter: "x",
    born: "2023-02-30",
  };
  const items = [
    { sku: "" },
    { sku: "x".repeat(21) },
    { qty: 0 },
    { qty: 1.5 },
    { qty: 1001 },
    { price: -1 },
    { price: undefined },
  ];
  return [
    ...Object.entries(faults).flatMap(([key, value]) => [
      ["form", { ...form, [key]: value }],
      ["form", { ...form, [key]: undefined }],
    ]),
    ...items.map((fault) => ["order", { email: form.email, items: [{ sku: "A", qty: 1, price: 1, ...fault }] }]),
    ["order", { email: "a", items: order(1).input.items }],
  ];
}
