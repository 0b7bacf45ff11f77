import { exact, rule, schema } from "fieldtally";
import { compile } from "fieldtally/compile";
import { expect, test } from "vitest";
import { failed, form, outcome, read } from "../support/results.js";

const unique = (item, key = true) => rule.list(item, { unique: key });

test.each([
  [rule.integer(), ["1", 2, " 01"]],
  [rule.dateTime(), ["2024-01-01T01:00:00+01:00", "2024-01-01T01:00:00Z", "2024-01-01T00:00:00Z"]],
  [rule.email(), ["Ada <a@B.co>", "b@b.co", "a@b.co"]],
  [rule.url(), ["b.co", "b.co/a", "http://B.co/"]],
  [exact, [1, "1", 1]],
  [exact.text().nullable(), [null, "", null]],
])("it compares parsed values: %#", (item, k) => {
  const List = schema({ k: unique(item) });
  for (const made of [List, compile(List)]) expect(outcome(made.check({ k }))).toEqual(failed({ "k[2]": "duplicate" }));
  expect(read(unique(item), k.slice(0, 2))).toHaveLength(2);
});

test("each repeat is an error under the index that was sent, beside the other errors", () => {
  expect(read(unique(rule.integer()), form("k[0]=1&k[3]=x&k[4]=x&k[5]=&k[6]=&k[7]=1&k[9]=1"))).toEqual(
    failed({ "k[3]": "integer", "k[4]": "integer", "k[7]": "duplicate", "k[9]": "duplicate" }),
  );
});

test("a function gives the key of an object, and sees only items that passed", () => {
  const Rows = unique(schema({ sku: rule.required().line() }), (row) => row.sku.toLowerCase());
  expect(read(Rows, [{ sku: "a" }, {}, { sku: "A" }])).toEqual(failed({ "k[1].sku": "required", "k[2]": "duplicate" }));
});

test("an object that cannot be compared never passes for unique", () => {
  expect(() => unique(schema({}))).toThrow("unique takes a function");
  expect(() => unique(rule, "sku")).toThrow(TypeError);
  expect(read(unique(rule), [{}])).toEqual(failed({ "k[0]": "invalid" }));
});

test("under unique, an item that looks like a promise is an error, and no throw", () => {
  const result = schema(rule.list(rule, { unique: true })).check([Promise.resolve(1)]);
  expect(result.errors).toEqual({ "[0]": [expect.any(String)] });
});
