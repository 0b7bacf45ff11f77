import assert from "node:assert/strict";
import fc from "fast-check";
import { schema, Validator } from "fieldtally";
import { near } from "./arbitraries.js";

/** Each takes the definition of a field's value, and puts it one level down. */
const LEVELS = {
  list: { segment: 0, input: (inner) => [inner], read: (field, inner) => field.list(inner) },
  object: {
    segment: "b",
    input: (inner) => ({ b: inner }),
    read: (field, inner) => field.object((f) => inner(f("b"))),
  },
};
const levels = fc
  .array(fc.constantFrom(...Object.keys(LEVELS)), { maxLength: 4 })
  .map((names) => names.map((name) => LEVELS[name]));

function nestedSchema(levels, innermost) {
  const read = levels.reduceRight((inner, level) => (field) => level.read(field, inner), innermost);
  return schema((f) => read(f("a")));
}

const nestedInput = (levels) => ({ a: levels.reduceRight((inner, level) => level.input(inner), { n: "x" }) });

const Base = schema((f) => ({ n: f("n").integer() }));

const RETURNS = [
  (field, errors) => field.convert(() => errors),
  (field, errors) => field.object(() => errors),
  (field, errors) => field.must(() => errors),
];

export const nestingProperties = {
  "returned errors land under their place, at any depth": fc.property(
    levels,
    fc.constantFrom(...RETURNS),
    fc.boolean(),
    (levels, step, snapshot) => {
      const v = new Validator().append("n", "bad");
      const Nested = nestedSchema(levels, (field) => step(field, snapshot ? v.errorOrNil() : v));
      const paths = Nested.check(nestedInput(levels)).issues.map(({ path }) => path);
      assert.deepEqual(paths, [["a", ...levels.map(({ segment }) => segment), "n"]]);
    },
  ),

  "a schema in a shape throws, at any depth": fc.property(levels, levels, fc.boolean(), (levels, wrappers, spread) => {
    const shape = wrappers.reduce((inner, level) => level.input(inner), spread ? { ...Base } : Base);
    assert.throws(() => nestedSchema(levels, () => shape).check(nestedInput(levels)), TypeError);
  }),

  "a nested validator has errors exactly where one of its fields failed": fc.property(
    fc.array(fc.record({ n: fc.constantFrom("1", "x"), pops: fc.nat(5) }), { maxLength: 6 }),
    fc.nat(4),
    (rows, maxErrors) => {
      const outer = new Validator({ maxErrors });
      for (const [index, row] of rows.entries()) {
        const field = outer.field(`r${index}`, { inner: row }).object((f, v) => {
          f("inner").object(Base);
          outer.pop(`r${row.pops}.inner.n`);
          assert.equal(v.hasErrors(), row.n === "x");
          return true;
        });
        assert.equal(field.value, row.n === "x" ? undefined : true);
      }
    },
  ),

  "a key has one path, whatever the input holds on the way": fc.property(levels, fc.nat(4), (levels, depth) => {
    const path = ["a", ...levels.map(({ segment }) => segment), "z"];
    const key = path.join(".");
    const input = depth ? nestedInput(levels.slice(0, depth - 1)) : {};
    assert.deepEqual(schema((f) => f(key).required()).check(input).issues[0].path, path);
  }),

  "exclude never undoes len": fc.property(near("a       ", " password ", "        "), fc.nat(10), (text, min) => {
    const { value } = new Validator().field("k", text).len(min).exclude(["password"]);
    assert.ok(value === undefined || value === text);
  }),

  "text has one line for each key, with no control character": fc.property(
    fc.uniqueArray(near("a\nb", "\x1b[2J", "a"), { minLength: 1, maxLength: 4 }),
    (keys) => {
      const v = new Validator();
      for (const key of keys) v.append(key, "not %s", key);
      const lines = v.errorOrNil().message.split("\n");
      assert.equal(lines.length, keys.length);
      assert.doesNotMatch(lines.join(""), /[\p{Cc}\u2028\u2029]/u);
    },
  ),
};
