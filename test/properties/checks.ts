import assert from "node:assert/strict";
import fc from "fast-check";
import { schema, Validator } from "fieldtally";
import { toProblem } from "fieldtally/http";
import { ar } from "fieldtally/locales";
import { PARSING_CHECKS, TEXT_CHECKS } from "../support/checks.js";
import { anyValue, near } from "./arbitraries.js";

const CHECKS = Object.entries({ ...PARSING_CHECKS, required: [[], "0"], present: [[], " "] });
const BLANK = /^[\s\x85\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]*$/;

function isAbsent(check, value) {
  if (typeof value === "string") return check in TEXT_CHECKS ? value === "" : BLANK.test(value) && value.length <= 1024;
  try {
    return value == null || (value instanceof File && value.name === "");
  } catch {
    return false;
  }
}

function isRawZero(value) {
  try {
    return (Array.isArray(value) ? value : [value]).some((item) => item === 0 || item === 0n || item === false);
  } catch {
    return false;
  }
}

function renderAll(v) {
  const error = v.errorOrNil();
  const rendered = [v.toString(), v.toHTML(), v.errorJSON(), JSON.stringify(v.issues)];
  if (error) rendered.push(error.translate(ar).message, JSON.stringify(toProblem(error)));
  for (const text of rendered) assert.equal(typeof text, "string");
  assert.doesNotMatch(v.toHTML().replace(/<\/?(?:ul|li)>/g, ""), /[<>"']/);
}

/** A check, with any value or with one that is nearly right for it. */
const checkAndValue = fc.constantFrom(...CHECKS).chain(([check, [args, good]]) =>
  fc.tuple(
    fc.constant(check),
    fc.constant(args),
    typeof good === "string"
      ? fc.oneof(
          anyValue,
          near(good).map((text) => () => text),
        )
      : anyValue,
  ),
);

const Everything = schema((f) => ({
  raw: f("b"),
  kept: { value: f("b").value },
  each: CHECKS.map(([check, [args]]) => f("b")[check](...args)),
  converted: f("b").trim().convert(JSON.parse),
  dotted: f("a.b[0]"),
  a: f("a").object(Everything),
  list: f("list").list((item) => item),
}));

const key = near("a", "b.c", "a[0]", "", "__proto__", "toString");
const step = fc.tuple(
  fc.constantFrom("append", "sub", "merge", "pop", "field", "read"),
  key,
  fc.constantFrom(0, -1, "x", ""),
);

export const checkProperties = {
  "a check adds one error, or gives a value, or finds it absent; and none throws": fc.property(
    checkAndValue,
    key,
    ([check, args, make], name) => {
      const [v, input] = [new Validator(), make()];
      const value = v[check](name, input, ...args);
      const absent = check !== "required" && check !== "present" && isAbsent(check, input);
      assert.equal(v.issues.length + Number(value !== undefined) + Number(absent), 1);
      renderAll(v);
    },
  ),

  "direct checks and chains agree": fc.property(checkAndValue, ([check, args, make]) => {
    const [direct, chained, input] = [new Validator(), new Validator(), make()];
    fc.pre(check !== "required" || !isRawZero(input));
    const value = direct[check]("k", input, ...args);
    const field = chained.field("k", input)[check](...args);
    assert.deepEqual(chained.issues, direct.issues);
    if (!Object.is(field.value, value)) assert.deepEqual(field.value, check === "len" ? input : value);
  }),

  "a canonical value parses to itself": fc.property(checkAndValue, ([check, args, make]) => {
    const v = new Validator();
    const value = v[check]("k", make(), ...args);
    if (value === undefined || ["len", "required", "present", "file"].includes(check)) return;
    const base = { hex: 16, octal: 8 }[check];
    const text = value instanceof Date ? value.toISOString() : base ? value.toString(base) : String(value);
    // A `Date` that was given as one may have a time, or a year that no layout can hold. Bounds read no bigint text.
    const asIs =
      value instanceof Date ? check === "date" || text.length > 24 : typeof value === "bigint" && check !== "bigint";
    const again = v[check]("k", asIs ? value : text, ...args);
    assert.equal(again instanceof Date ? again.toISOString() : again?.toString(base), text);
  }),

  "no value makes a schema throw, and a failure always has issues": fc.property(
    anyValue,
    anyValue,
    anyValue,
    (a, b, list) => {
      for (const input of [a(), { a: a(), b: b(), list: list() }, { list: [a(), b()] }]) {
        const { issues } = Everything["~standard"].validate(input);
        assert.ok(issues === undefined || issues.length > 0);
        renderAll(new Validator().merge(Everything.check(input).error).append("k", "%s", b()));
      }
    },
  ),

  "errors and issues agree after any series of steps": fc.property(
    fc.array(step, { maxLength: 14 }),
    fc.nat(20),
    (steps, maxErrors) => {
      const v = new Validator({ maxErrors });
      const fields = [];
      for (const [index, [method, name, subKey]] of steps.entries()) {
        if (method === "append") v.append(name, `m${index}`);
        if (method === "sub") v.sub(name, subKey, [v, new Error("e")]);
        if (method === "merge") v.merge(v.errorOrNil());
        if (method === "field") fields.push(v.field(name, "x").integer());
        if (method === "read")
          assert.equal(
            v.hasErrors(name),
            v.issues.some((issue) => issue.key === name),
          );
        if (method === "pop") {
          const target = v.issues[index % v.issues.length]?.key ?? name;
          assert.deepEqual(v.get(target), v.pop(target));
          assert.ok(v.issues.every((issue) => issue.key !== target));
        }
      }
      const grouped = new Map();
      for (const issue of v.issues) grouped.set(issue.key, [...(grouped.get(issue.key) ?? []), issue.message]);
      assert.deepEqual(new Map(Object.entries(v.errors)), grouped);
      assert.ok(v.issues.length <= maxErrors + 1);
      const result = v.result(fields);
      assert.equal(result.ok, !fields.length && !v.hasErrors());
      assert.notEqual(result.issues?.length, 0);
    },
  ),
};
