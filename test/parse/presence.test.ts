import { Validator } from "fieldtally";
import { expect, test } from "vitest";
import { emptyFileInput, same, table } from "../support/table.js";

const nothing = [undefined, null, "", " \n", "\u200b\ufeff", emptyFileInput()];
const empty = [
  NaN,
  new Date(NaN),
  [],
  {},
  Object.create(null),
  new Map(),
  new Set(),
  ["", null, undefined],
  [emptyFileInput()],
  { 0: "", 25: null },
];

table("required", [], {
  accepts: same(
    "0",
    " a ",
    -1,
    1n,
    true,
    new Date(0),
    [" "],
    [0, 1],
    [null, {}],
    { a: undefined },
    new Set([0]),
    new File([], "empty.txt"),
    new (class Empty {})(),
  ),
  refuses: { "must be set": [...nothing, ...empty] },
});

table("present", [], { accepts: same(0, false, 0n, ...empty), refuses: { "must be set": nothing } });

test.each([[0], [0n], [false], [[0, false]]])(
  "required refuses %o directly, but not as raw input of a chain",
  (value) => {
    const v = new Validator();
    expect(v.required("direct", value)).toBeUndefined();
    expect(v.field("chain", value).required().value).toBe(value);
    expect(v.errors).toEqual({ direct: ["must be set"] });
  },
);

test("an object that cannot be read is an error", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const v = new Validator();
  v.required("a", proxy);
  v.field("b", proxy).present().text();
  expect(v.errors).toEqual({ a: ["must be set"], b: ["must be text"] });
});
