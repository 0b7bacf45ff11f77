import assert from "node:assert/strict";
import { lazy, rule, schema } from "../../dist/esm/index.js";
import { assertCodes, formOf, scaling, times } from "./measure.mjs";

const Counts = schema(rule.record(rule.integer(), { key: rule.text() }));
const Small = schema(rule.record(rule.record(rule.integer())));
const Strict = schema({ name: rule.text() }).strict();

// Both alternatives read the whole branch, and only then does the first one fail.
const Branch = rule.object(lazy(() => Choice));
const Choice = schema(
  rule.either([schema({ a: Branch, n: rule.integer() }), schema({ a: Branch, n: rule.boolean() })]),
);
const Choices = schema(rule.record(Choice));

// Through the list, each object is reached again one level deeper.
const Self = lazy(() => OneOrMany);
const OneOrMany = schema({ a: rule.either([Self, rule.list(Self)]), n: rule.integer() });
const OnesOrMany = schema(rule.record(OneOrMany));

const WORDS = times(500, (n) => `wört${n}`);
const Allowed = schema(rule.record(rule.exclude(WORDS)));
const AllowedInChain = schema((f) => f("k").list((item) => item.exclude(WORDS)));

const Tested = schema({ a: rule.must(Array.isArray).list(lazy(() => Tested)), n: rule.integer() });

function textOf(value) {
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${textOf(item)}`)}}`;
}

/** Each makes an input from paths such as `["a", "b"]` that have the same value. */
const SOURCES = {
  JSON(paths, value) {
    // Maps, since objects with keys like 1023 would fill the heap before the case began.
    const root = new Map();
    for (const path of paths) {
      let holder = root;
      for (const name of path.slice(0, -1)) holder = holder.get(name) ?? holder.set(name, new Map()).get(name);
      holder.set(path.at(-1), value);
    }
    return JSON.parse(textOf(root));
  },
  "a form": (paths, value) => formOf(paths.length, (n) => `${paths[n].join(".")}=${value}`),
};

const manyKeys = (count) => times(count, (n) => [`k${n}`]);
const longKeys = (count) => times(count, (n) => [`${"k".repeat(20_000)}${n}`]);
const chain = (levels) => times(levels, (level) => [...Array(level).fill("a"), "n"]);

function readCounts(input, count) {
  assert.equal(Object.keys(Counts.parse(input)).length, count);
}

function readProtos(input) {
  const records = Small.parse(input);
  assert.ok(Object.values(records).every((record) => Object.hasOwn(record, "__proto__")));
  return records;
}

const refuseKeys = (input) => assert.equal(Strict.check(input).issues[0].code, "unknownKey");

function casesFor([source, inputOf]) {
  const of =
    (paths, value = "1") =>
    (size) =>
      inputOf(paths(size), value);
  const below = (name) => (count) => times(count, (n) => [`k${n}`, name]);
  const branches = (count) => times(count, (n) => [`k${n}`, ...Array(99).fill("a"), "n"]);
  const cases = {
    "record with 200,000 keys": scaling(200_000, of(manyKeys), readCounts),
    "record with 2 MB of long keys": scaling(100, of(longKeys), readCounts),
    "20,000 records with the key 1023": scaling(20_000, of(below("1023")), Small.parse),
    "20,000 records with the key __proto__": scaling(20_000, of(below("__proto__")), readProtos),
    "strict with 200,000 keys": scaling(200_000, of(manyKeys), refuseKeys),
    "strict with 2 MB of long keys": scaling(100, of(longKeys), refuseKeys),
    "strict with 20,000 names below __proto__": scaling(
      20_000,
      of((count) => times(count, (n) => ["__proto__", `k${n}`])),
      refuseKeys,
    ),
    "either at each of 200 levels, passing": scaling(200, of(chain, "yes"), Choice.parse),
    "either at each of 200 levels, failing": scaling(200, of(chain, "x"), (input) =>
      assertCodes(Choice.check(input), "either"),
    ),
    "either of a rule and its list on 150 bad branches of 100 levels": scaling(150, of(branches, "x"), (input) =>
      assertCodes(OnesOrMany.check(input), "either"),
    ),
    "exclude of 500 words on 20,000 values": scaling(20_000, of(manyKeys, "free"), Allowed.parse),
    "either on 500 branches of 100 levels": scaling(500, of(branches, "yes"), Choices.parse),
  };
  return Object.entries(cases).map(([name, run]) => [`${name}, from ${source}`, run]);
}

export const ruleCases = {
  ...Object.fromEntries(Object.entries(SOURCES).flatMap(casesFor)),
  "exclude of 500 words on 40,000 values, in a chain": scaling(
    40_000,
    (count) => ({ k: times(count, () => "free") }),
    AllowedInChain.parse,
  ),
  "must at each of 198 levels of a form of 110 kB": scaling(
    220,
    (count) => formOf(count, (n) => `a[${n}]${".a[0]".repeat(98)}.n=1`),
    Tested.parse,
  ),
  "must at each of 100 levels above 5,000 rows of a form": scaling(
    5000,
    (count) => formOf(count, (n) => `${"a[0].".repeat(49)}a[${n}].n=1`),
    Tested.parse,
  ),
};
