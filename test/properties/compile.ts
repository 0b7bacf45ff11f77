import assert from "node:assert/strict";
import fc from "fast-check";
import { exact, rule, schema } from "fieldtally";
import { compile } from "fieldtally/compile";
import { de } from "fieldtally/locales";
import { anyValue } from "./arbitraries.js";
import { hasBareRule, mixedCase } from "./mixed-arbitraries.js";
import { asForm, declaredCase } from "./rule-arbitraries.js";
import { declaredSchema, outcomeOf } from "./rule-builders.js";

/** As `deepEqual` sees it, plus the order of keys. Raw input in a value is compared by identity, since it may be hostile. */
function keyOrder(value, depth = 0) {
  const isData = Array.isArray(value) || value?.constructor === Object;
  return isData && depth < 8 ? Object.entries(value).map(([key, item]) => [key, keyOrder(item, depth + 1)]) : [];
}

let sanitized = 0;

/** What a programmer's function throws must be the same too. */
function outcome(check, input, options) {
  sanitized = 0;
  try {
    const result = outcomeOf(check(input, options));
    return result.issues ? result : { ...result, order: keyOrder(result.value) };
  } catch (error) {
    return { threw: error.message };
  }
}

/** @param make Gives the input anew for each side. */
function assertAgree(plain, compiled, make, options) {
  assert.deepEqual(outcome(compiled.check, make(), options), outcome(plain.check, make(), options));
}

const isLiteral = (value) => value?.constructor === Object;

/** Applies `change` to every object of an input, from the inside out. */
function rebuild(value, change) {
  if (Array.isArray(value)) return value.map((item) => rebuild(item, change));
  if (!isLiteral(value)) return value;
  return change(Object.entries(value).map(([key, item]) => [key, rebuild(item, change)]));
}

const withGetters = (entries, getterOf) =>
  Object.defineProperties(
    {},
    Object.fromEntries(entries.map(([key, value]) => [key, { enumerable: true, get: getterOf(value) }])),
  );
const refuse = () => assert.fail("hostile");

const DISGUISES = [
  (entries) => Object.create(Object.fromEntries(entries)),
  ([first, ...rest]) => Object.setPrototypeOf(Object.fromEntries(rest), Object.fromEntries(first ? [first] : [])),
  (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null),
  (entries) => Object.fromEntries([...entries, ["size", 0]]),
  (entries) => Object.fromEntries([...entries, [Symbol.toStringTag, "Other"]]),
  ...[Date, Array, Number].map(
    (Type) => (entries) => Object.assign(Object.setPrototypeOf(new Type(0), null), Object.fromEntries(entries)),
  ),
  (entries) => withGetters(entries, (value) => () => value),
  (entries) => withGetters(entries, (value) => (typeof value === "string" ? refuse : () => value)),
  // Right only the first time, so that one reading more or fewer shows.
  (entries) =>
    withGetters(entries, (value) => {
      const answers = [value];
      return () => answers.pop() ?? "read twice";
    }),
  ...["has", "getOwnPropertyDescriptor", "getPrototypeOf", "ownKeys"].map(
    (trap) => (entries) => new Proxy(Object.fromEntries(entries), { [trap]: refuse }),
  ),
];

const NEAR_BOUNDS = [-0, 0, 1, -1, 2, 2.5, 3, 2 ** 53, NaN, Infinity, 2n, true, false, null, undefined];
const NEAR_LENGTHS = ["", " ", "a", " a", "é", "\u200b", "ab", "abc", "😀", "😀😀", "😀a", "a😀😀", "2", "A"];
// Enough of them that a set is sometimes used.
const ENTRIES = ["", " ", "a", " a", "A", "2", 0, 2, 2n, NaN, "ab", "abc", "é", "😀", "😀a", 1, -1, 3, 2.5];
/** What it gives depends on how often it has run in this check, so a guard must not stand in for it. */
function sanitize(text) {
  return sanitized++ % 2 ? text : `${text}b`;
}
const bound = fc.constantFrom(0, 1, -1, 2, 2.5, 3, Infinity, 2n);
const guardedStep = fc.oneof(
  fc.tuple(fc.constantFrom("required", "present", "text", "integer", "number", "boolean", "checkbox")),
  fc.tuple(fc.constantFrom("len", "range"), bound, fc.option(bound, { nil: undefined })),
  fc.tuple(fc.constantFrom("min", "max", "above", "below"), bound),
  fc.tuple(
    fc.constantFrom("min", "max"),
    fc.constantFrom(new Date(2), () => 2),
  ),
  fc.tuple(fc.constant("include"), fc.subarray(ENTRIES), fc.constantFrom(undefined, { sanitize })),
);

const NEAR_ADDRESSES = [
  ...["1.2.3.4", "255.0.0.0", "256.0.0.0", "01.2.3.4", "1.2.3", "1.2.3.4\n", "::1", "0::1", "::FFFF:1.2.3.4"],
  ...["a@b.co", "A@b.co", "a@B.co", "a..a@b.co", "a@b", " a@b.co", "A <a@b.co>", `${"a".repeat(65)}@b.co`],
  ...["b.co", "B.co", "http://b.co", "http://b.co/", "#fa0", "#ffaa00", 1, ["1.2.3.4"]],
];

function assertAgreeOnEach(chain, values) {
  const plain = schema({ a: chain, b: rule.list(chain) });
  const compiled = compile(plain);
  for (const a of values) assertAgree(plain, compiled, () => ({ a, b: [a] }));
}

const PIECES = [..."\"'`\\\n\r\u2028\0\ud800$.[]{}();/*".match(/./gsu), "x", "__proto__", "size", "rule", "1"];
const oddName = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(""));

const agreeing = (schemas, cases) => ({
  [`compiled and plain ${schemas} agree on JSON and form data, in any language and past maxErrors`]: fc.property(
    cases,
    fc.constantFrom(undefined, { messages: de }, { maxErrors: 1 }),
    ({ plan, inputs }, options) => {
      const plain = declaredSchema(plan);
      const compiled = compile(plain);
      for (const input of [...inputs, ...inputs.map(asForm)]) assertAgree(plain, compiled, () => input, options);
    },
  ),

  [`compiled and plain ${schemas} agree on inherited properties, getters and proxies`]: fc.property(
    cases,
    fc.constantFrom(...DISGUISES),
    fc.boolean(),
    ({ plan, inputs }, disguise, onlyInside) => {
      // Each side gets a disguise of its own, and two of those are never equal.
      fc.pre(!hasBareRule(plan));
      const plain = declaredSchema(plan);
      const compiled = compile(plain);
      const disguiseAll = (value) => rebuild(value, disguise);
      const disguiseFields = (input) =>
        Object.fromEntries(Object.entries(input).map(([name, value]) => [name, disguiseAll(value)]));
      for (const input of inputs) {
        assertAgree(plain, compiled, () => (onlyInside && isLiteral(input) ? disguiseFields : disguiseAll)(input));
      }
    },
  ),

  [`compiled and plain ${schemas} agree on any value`]: fc.property(cases, anyValue, ({ plan, inputs }, make) => {
    const plain = declaredSchema(plan);
    const compiled = compile(plain);
    const value = make();
    const fields = isLiteral(inputs[0]) ? inputs[0] : {};
    const oneOdd = Object.keys(fields).flatMap((name) => [value, [value]].map((odd) => ({ ...fields, [name]: odd })));
    for (const input of [value, ...oneOdd]) assertAgree(plain, compiled, () => input);
  }),
});

export const compileProperties = {
  ...agreeing("schemas", declaredCase),
  ...agreeing("schemas of both readings", mixedCase),

  "no guard passes what its step would change or refuse": fc.property(
    fc.array(guardedStep, { minLength: 1, maxLength: 3 }),
    (steps) => {
      for (const start of steps.some(([name]) => name === "checkbox") ? [rule] : [rule, exact]) {
        const chain = steps.reduce((last, [name, ...args]) => last[name](...args), start);
        assertAgreeOnEach(chain, [...NEAR_BOUNDS, ...NEAR_LENGTHS]);
      }
    },
  ),

  "no guard passes an address that is bad or not canonical": fc.property(
    fc.constantFrom("email", "ip", "ipv4", "ipv6", "domain", "url", "hexColor"),
    fc.constantFrom(...NEAR_ADDRESSES),
    (name, address) => {
      for (const chain of [rule[name]().canonical(), exact[name]().canonical(), exact[name]().asSent()]) {
        assertAgreeOnEach(chain, [address]);
      }
    },
  ),

  "names, messages and arguments are never code": fc.property(oddName, oddName, (name, text) => {
    const field = rule.required(text).include([text, "ok"], text);
    const plain = schema({ [name]: field, other: schema({ [name]: field, [`${text}?`]: rule.default(text) }) });
    const compiled = compile(plain);
    for (const value of [text, "ok", "no", undefined]) {
      assertAgree(plain, compiled, () => ({ [name]: value, other: { [name]: value } }));
    }
  }),
};
