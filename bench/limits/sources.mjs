import assert from "node:assert/strict";
import { validate } from "../../dist/esm/deep.js";
import { schema } from "../../dist/esm/index.js";
import { assertCodes, formOf, nested, received, scaling, time, times } from "./measure.mjs";

const ROWS = 200_000;
// It guards what is reached, which is 6 to 7. Most of that is the collector moving the entries.
const MAX_FORM_TO_JSON = 10;

const Rows = schema((f) =>
  f("rows").list((row) =>
    row.object((f) => ({ sku: f("sku").required().len(1, 20), qty: f("qty").required().integer() })),
  ),
);
const jsonRows = (count, qty = 1) => received({ rows: times(count, (n) => ({ sku: `S${n}`, qty })) });
const formRows = (count) => formOf(count, (n) => `rows[${n}].sku=S${n}&rows[${n}].qty=1`);
const readRows = (input, count) => assert.equal(Rows.parse(input).length, count);

function formAgainstJson() {
  const [json, form] = [jsonRows, formRows].map((make) => {
    const input = make(ROWS);
    return time(() => readRows(input, ROWS), 5);
  });
  return {
    figure: `${form.toFixed(0)} and ${json.toFixed(0)} ms, ${(form / json).toFixed(1)}x`,
    holds: form < MAX_FORM_TO_JSON * json,
  };
}

function readByPath(input, count) {
  const { ok } = schema((f) => times(count, (n) => f(`rows[${n}].qty`).required().integer())).check(input);
  assert.ok(ok);
}

const Other = schema((f) => f("other").text());
const Raw = schema((f) => f("a"));
const Items = schema((f) =>
  f("a")
    .required()
    .list((item) => item.integer(), { split: ",", compact: true }),
);
const Tree = schema((f) => ({ a: f("a").object(Tree) }));

const sparsePairs = (prefix) => (count) => formOf(count, (n) => `${prefix}${n}.1023&${prefix}${n}.x`);

// Each has 200 segments, or as many characters.
const longNames = (segment) => (bytes) =>
  formOf(bytes / 400, (n) => `a.k${n}${segment.repeat(396 / segment.length)}=1`);

export const sourceCases = {
  "200,000 rows of JSON": scaling(ROWS, jsonRows, readRows),
  "200,000 rows of a form": scaling(ROWS, formRows, readRows),
  "200,000 rows of a form against JSON": formAgainstJson,
  "200,000 rows with index keys": scaling(ROWS, (count) => ({ rows: { ...jsonRows(count).rows } }), readRows),
  "100,000 rows without numbers": scaling(
    100_000,
    (count) => formOf(count, (n) => `rows[].sku=S${n}&rows[].qty=1`),
    readRows,
  ),
  "200,000 bad rows": scaling(
    ROWS,
    (count) => jsonRows(count, "x"),
    (input) => assertCodes(Rows.check(input), "integer", "tooManyErrors"),
  ),
  "500,000 pieces under split": scaling(500_000, (count) => received({ a: "1,".repeat(count) }), Items.parse),
  "four billion holes": scaling(4e9, (index) => ({ a: Object.assign([], { [index]: "1" }) }), Items.parse),

  "45,000 pairs like id.1023&id.x, not read": scaling(45_000, sparsePairs("k"), Other.parse),
  "45,000 pairs like id.1023&id.x, read": scaling(45_000, sparsePairs("a.k"), Raw.parse),
  "2 MB of 200-segment names, not read": scaling(2e6, longNames(".a"), Other.parse),
  "1 MB of 200-segment names, read": scaling(1e6, longNames(".a"), Raw.parse),
  "1 MB of 200-index names, read": scaling(1e6, longNames(".0"), Raw.parse),
  "1 MB of names with 200 [], read": scaling(1e6, longNames("[]"), Raw.parse),

  "a path for each of 50,000 rows of JSON": scaling(50_000, jsonRows, readByPath),
  "a path for each of 50,000 rows of a form": scaling(50_000, formRows, readByPath),
  "a path for each of 50,000 rows of a form's value": scaling(
    50_000,
    (count) => schema((f) => ({ rows: f("rows") })).parse(formRows(count)),
    readByPath,
  ),

  "100,000 levels of JSON": scaling(
    100_000,
    (levels) => nested(levels, {}),
    (input) => assertCodes(Tree.check(input), "tooDeep"),
  ),
  "100,000 levels under validate": scaling(
    100_000,
    (levels) => nested(levels, {}),
    (input) => assertCodes(validate(input), "tooDeep"),
  ),
  "100,000 levels in a form name": scaling(
    100_000,
    (levels) => formOf(1, () => `a${"[a]".repeat(levels)}=1`),
    (input) => assertCodes(Tree.check(input), "tooDeep"),
  ),
};
