import assert from "node:assert/strict";
import fc from "fast-check";
import { schema, Validator } from "fieldtally";
import { toProblem } from "fieldtally/http";
import { ar } from "fieldtally/locales";
import { LINE_CHECKS, PARSING_CHECKS, TEXT_CHECKS } from "../support/checks.js";
import { anyValue, near } from "./arbitraries.js";

const CHECKS = Object.entries({ ...PARSING_CHECKS, required: [[], "0"], present: [[], " "] });
const BLANK = /^[\s\x85\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]*$/;

function isAbsent(check, value) {
  if (typeof value === "string") {
    if (check in TEXT_CHECKS) return value === "";
    return BLANK.test(value) && (check in LINE_CHECKS || value.length <= 1024);
  }
  try {
    return value == null || (value instanceof File && value.size === 0 && ["", "undefined"].includes(value.name));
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
  each: Object.fromEntries(CHECKS.map(([check, [args]]) => [check, f(check)[check](...args)])),
  converted: f("json").trim().convert(JSON.parse),
  dotted: f("c.b[0]"),
  a: f("a").object(Everything),
  list: f("list").list((item) => item),
}));

/** Input that passes `Everything`. */
const GOOD = { ...Object.fromEntries(CHECKS.map(([check, [, good]]) => [check, good])), present: "0", json: "[1]" };
const FIELDS = [...Object.keys(GOOD), "a", "b", "c", "list"];

/** The text that a check should read back as the same value, or `undefined` where it reads none. */
function textOf(check, value) {
  if (typeof value === "bigint" && !["bigint", "include", "exclude"].includes(check)) return undefined;
  if (!(value instanceof Date)) return value.toString({ hex: 16, octal: 8 }[check]);
  // A `Date` that was given as one may have a time, or a year, that the layout cannot hold.
  const layout = check === "date" ? /^\d{4}-\d\d-\d\d(?=T00:00:00\.000Z)/ : /^\d{4}-.*/;
  return layout.exec(value.toISOString())?.[0];
}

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
    const [v, input] = [new Validator(), make()];
    const value = v[check]("k", input, ...args);
    if (value === undefined || ["len", "required", "present", "file"].includes(check)) return;
    const text = textOf(check, value);
    if (text === undefined) {
      assert.equal(value, input, "only a value that was not text may have none");
      return;
    }
    const again = v[check]("k", text, ...args);
    assert.deepEqual(v.issues, []);
    assert.equal(textOf(check, again), text);
    if (typeof input === "string" && value instanceof Date) assert.deepEqual(again, value);
  }),

  "no value makes a schema throw, and a failure always has issues": fc.property(
    anyValue,
    anyValue,
    anyValue,
    (a, b, list) => {
      const everywhere = Object.fromEntries(FIELDS.map((name) => [name, b()]));
      for (const input of [a(), { ...everywhere, a: a(), list: list() }, { ...GOOD, list: [a(), b()] }]) {
        const { issues } = Everything["~standard"].validate(input);
        assert.ok(issues === undefined || issues.length > 0);
        renderAll(new Validator().merge(Everything.check(input).error).append("k", "%s", b()));
      }
    },
  ),

  "a schema passes where each of its checks does, and gives their values": fc.property(
    checkAndValue.filter(([check]) => check in PARSING_CHECKS),
    ([check, args, make]) => {
      const [v, input] = [new Validator(), make()];
      const { value } = v.field(check, input)[check](...args);
      const result = Everything.check({ ...GOOD, a: GOOD, list: [1], [check]: input });
      assert.equal(result.ok, !v.hasErrors());
      if (!result.ok) return assert.deepEqual(result.issues, v.issues);
      assert.deepEqual(result.value.each[check], value);
      assert.deepEqual([result.value.a.converted, result.value.list], [[1], [1]]);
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
