import assert from "node:assert/strict";
import fc from "fast-check";
import { schema, Validator } from "fieldtally";
import qs from "qs";
import { near } from "./arbitraries.js";

const leaves = (value) => (typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);
const codesOf = (result) => result.issues?.map(({ code }) => code);
const outcome = (result) => (result.ok ? result.value : result.issues);

const SEGMENTS = ["[]", "[0]", ".0", "[01]", "[7]", ".b", "[b]", "[c]", "[__proto__]"];
const name = fc.oneof(
  fc
    .tuple(fc.constantFrom("a", "[a]", "0", "[0]", "[]", ""), fc.array(fc.constantFrom(...SEGMENTS), { maxLength: 3 }))
    .map(([first, rest]) => first + rest.join("")),
  near("a", "a[]", "a[0].b", "a.b[12][]", "a[__proto__][x]", "a.constructor.prototype.x"),
);

const PATH = /^(?:(?<bare>[^.[]+)|\[(?<bracketed>[^[\]]+)\])(?:\.[^.[]+|\[[^[\]]*\])*$/;

/** The field that holds a name's value. A name that is no path is a field by itself. */
function fieldNameOf(name) {
  const { bare, bracketed } = PATH.exec(name)?.groups ?? {};
  return bare ?? bracketed ?? name;
}

/** What follows a `[]` in a name, where that makes it part of a row. */
const columnOf = (name) => /\[\](.*[^[\]].*)/s.exec(name)?.[1];

const COLUMNS = ["n", "q", "gift"];
const Rows = schema((f) => f("a").list((row) => row));
const Numbers = schema((f) => f("a").list((item, index) => [index, item.integer()]));
const indexed = fc.uniqueArray(
  fc.tuple(
    fc.oneof(fc.nat(30), fc.nat(2 ** 32 - 2), fc.integer({ min: 2 ** 32, max: 2 ** 42 })),
    fc.constantFrom("1", "2", "", "x"),
  ),
  {
    minLength: 1,
    selector: ([index]) => index,
  },
);

const item = fc.constantFrom("", " ", null, "0", "5");
const isGiven = (value) => Boolean(value?.trim());
const formOf = (name, values) => new URLSearchParams(values.map((value) => [name, value ?? ""]));

export const formProperties = {
  "form names lose no value and change no prototype": fc.property(fc.array(name, { maxLength: 6 }), (drawn) => {
    const form = new URLSearchParams(drawn.map((name, index) => [name, `v${index}`]));
    const names = [...form.keys()];
    for (const field of new Set(names.map(fieldNameOf))) {
      const result = schema((f) => f(field)).check(form);
      const sent = [...form].filter(([name]) => fieldNameOf(name) === field);
      if (result.ok) {
        assert.deepEqual(leaves(result.value).sort(), sent.map(([, value]) => value).sort());
        continue;
      }
      assert.deepEqual(codesOf(result), ["listRows"]);
      const columns = new Set(sent.map(([name]) => columnOf(name)).filter(Boolean));
      assert.ok(columns.size > 1, "only rows with several names can be uneven");
    }
    assert.deepEqual([Object.keys(Object.prototype), Object.keys(Array.prototype)], [[], []]);
  }),

  "rows without numbers come back whole, or as an error where their names differ": fc.property(
    fc.array(fc.subarray(COLUMNS.slice(1)), { minLength: 1, maxLength: 4 }),
    (optional) => {
      const rows = optional.map((names, index) =>
        Object.fromEntries([COLUMNS[0], ...names].map((name) => [name, name + index])),
      );
      const entries = rows.flatMap((row) => Object.entries(row).map(([name, value]) => [`a[][${name}]`, value]));
      const result = Rows.check(new URLSearchParams(entries));
      if (new Set(optional.map(String)).size === 1) assert.deepEqual(result.value, rows);
      else assert.deepEqual(codesOf(result), ["listRows"]);
    },
  ),

  "a list reads alike from a form, an object with index keys, an array with holes and qs": fc.property(
    indexed,
    (pairs) => {
      const form = new URLSearchParams(pairs.map(([index, value]) => [`a[${index}]`, value]));
      const sorted = pairs.toSorted(([a], [b]) => a - b);
      const bad = sorted.filter(([, value]) => value === "x").map(([index]) => `a[${index}]`);
      const object = Object.fromEntries(pairs);
      for (const input of [
        form,
        { a: object },
        { a: Object.assign([], object) },
        qs.parse(`${form}`, { allowSparse: true }),
      ]) {
        const result = Numbers.check(input);
        if (bad.length) assert.deepEqual(Object.keys(result.errors), bad);
        else
          assert.deepEqual(
            result.value,
            sorted.map(([index, value]) => [index, Number(value) || undefined]),
          );
      }
    },
  ),

  "a default never stands in for a value that was sent under a path": fc.property(
    fc.shuffledSubarray(["a=", "a=x", "a[]=x", "a[0]=x", "a.c=x", "a.b=", "a.b.c=x"]),
    (others) => {
      const form = new URLSearchParams(["a.b=5", ...others].join("&"));
      const result = schema((f) => f("a.b").integer().default(10)).check(form);
      if (others.every((pair) => pair === "a.c=x" || pair === "a[0]=x")) assert.equal(result.value, 5);
      else
        assert.deepEqual(
          result.issues.map(({ path }) => path),
          [["a", "b"]],
        );
    },
  ),

  "only items that give a value count, under any options": fc.property(
    fc.array(item, { maxLength: 5 }),
    fc.nat(3),
    fc.boolean(),
    (items, min, compact) => {
      const given = items.filter(isGiven);
      const check = (input, split) =>
        schema((f) =>
          f("a")
            .required()
            .list((item) => item.integer(), { min, compact, split }),
        ).check(input);
      const result = check({ a: items });
      assert.equal(result.ok, given.length >= Math.max(min, 1));
      if (result.ok)
        assert.deepEqual(
          result.value,
          (compact ? given : items).map((value) => (isGiven(value) ? Number(value) : undefined)),
        );
      assert.deepEqual(outcome(check(formOf("a[]", items))), outcome(result));
      if (given.length) assert.deepEqual(outcome(check({ a: items.join(",") }, ",")), outcome(result));
    },
  ),

  "a checkbox is true where any of its values is": fc.property(
    fc.array(fc.constantFrom("", "0", "off", "1", "on")),
    (values) => {
      const ticked = values.includes("1") || values.includes("on");
      for (const input of [formOf("a", values), { a: values }]) {
        assert.equal(new Validator().from(input)("a").checkbox().value, ticked);
      }
    },
  ),
};
