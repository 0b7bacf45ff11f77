import { ValidationError, Validator } from "fieldtally";
import * as entry from "fieldtally/deep";
import { toProblem } from "fieldtally/http";
import { de } from "fieldtally/locales";
import { describe, expect, test } from "vitest";

const deep = { ...entry };
const { append, appendError, appendFieldError, errors, FieldError } = deep;

test.each([
  ...[null, undefined].map((value) => [value, true, false]),
  ...["", " ", 0, 0n, NaN, false, [], {}, new Map(), new Set(), new Uint8Array(), new Date(NaN)].map((value) => [
    value,
    false,
    true,
  ]),
  ...["a", 1, true, [0], { a: null }, new Set([0]), new Uint8Array(1), new Date(0), () => {}].map((value) => [
    value,
    false,
    false,
  ]),
])("%o: nil %s, empty %s", (value, nil, empty) => {
  expect([deep.isNil(value), deep.isEmpty(value), deep.isBlank(value)]).toEqual([nil, empty, nil || empty]);
});

test.each([
  ["🦓é"],
  [[0, 0]],
  [new Set([1, 2])],
  [
    new Map([
      [1, 1],
      [2, 2],
    ]),
  ],
  [{ a: 1, b: 2 }],
  [new Uint16Array(2)],
])("%o has a length of 2", (value) => {
  const sizes = [1, 2, 3];
  expect(sizes.map((n) => deep.hasLen(value, n))).toEqual([false, true, false]);
  expect(sizes.map((n) => deep.hasMinLen(value, n))).toEqual([true, true, false]);
  expect(sizes.map((n) => deep.hasMaxLen(value, n))).toEqual([false, true, true]);
  expect(deep.hasLenBetween(value, 0, 0)).toBe(false);
});

test("nil has a length of 0, a number has none, and NaN is no bound", () => {
  expect([null, 0, new DataView(new ArrayBuffer(0))].map((value) => deep.hasMaxLen(value, 5))).toEqual([
    true,
    false,
    false,
  ]);
  expect(() => deep.requireMinLen("a", NaN)).toThrow(TypeError);
  expect(() => deep.requireExactlyNOf({}, NaN)).toThrow(TypeError);
});

test.each([
  ["Value", [], "a", 0, "is required", {}],
  ["NotNil", [], 0, null, "must not be nil", {}],
  ["NotEmpty", [], null, [], "must not be empty", {}],
  ["Len", [3], "abc", "ab", "must have a length of exactly 3", { length: 3 }],
  ["MinLen", [3], "abc", "ab", "must have a length equal to or greater than 3", { min: 3 }],
  ["MaxLen", [5], "abcde", "abcdef", "must have a length equal to or less than 5", { max: 5 }],
  [
    "LenBetween",
    [3, 5],
    "abc",
    "ab",
    "must have a length equal to or greater than 3 and equal to or less than 5",
    { min: 3, max: 5 },
  ],
])("require%s and its field twin", (name, args, good, bad, msg, params) => {
  const [direct, twin] = [deep[`require${name}`], deep[`requireField${name}`]];
  const code = `require${name}`;
  expect([direct(good, ...args), twin({ good }, "good", ...args)]).toEqual([null, null]);
  expect(direct(bad, ...args)).toMatchObject({ field: "", msg, message: msg, code, params });
  expect(twin({ bad }, "bad", ...args)).toMatchObject({ field: "bad", msg, message: `bad: ${msg}`, code, params });
});

test("helpers on several fields", () => {
  const item = { a: 1, b: "x", c: "", type: "Book" };
  const passing = [
    deep.requireField("name", "x"),
    deep.requireOneOf(item, "a", "c"),
    deep.requireExactlyNOf(item, 2, "a", "b", "c"),
    deep.requireFieldWhen(item, "a", "type", "Book"),
    deep.requireFieldWhen(item, "c", "type", "Film"),
    deep.allowFieldWhen(item, "a", "type", "Book"),
    deep.allowFieldWhen(item, "c", "type", "Film"),
  ];
  expect(passing.filter(Boolean)).toEqual([]);
  const failing = [
    deep.requireField("name", null),
    deep.requireOneOf(item, "a", "b", "c"),
    deep.requireOneOf(item, "c"),
    deep.requireExactlyNOf({ ...item, b: null }, 2, "a", "b", "c"),
    deep.requireFieldWhen(item, "c", "type", "Book"),
    deep.allowFieldWhen({ ...item, type: "Film" }, "a", "type", "Book"),
  ];
  expect(failing.map((error) => error.message)).toEqual([
    "name: is required",
    "exactly one of 'a', 'b', or 'c' must be specified",
    "exactly one of 'c' must be specified",
    "exactly 2 of 'a', 'b', or 'c' must be specified",
    "c: is required when type='Book'",
    "a: is only allowed when type='Book'",
  ]);
});

test("a helper's result merges into a Validator, in its language", () => {
  const v = new Validator({ messages: de })
    .merge([deep.requireFieldMinLen({ tags: [] }, "tags", 1), deep.requireValue("x")])
    .sub("a", 0, new FieldError({ field: "b", msg: "own" }));
  expect(v.issues).toEqual([
    {
      key: "tags",
      path: ["tags"],
      code: "requireMinLen",
      params: { min: 1 },
      message: "muss mindestens die Länge 1 haben",
    },
    { key: "a[0].b", path: ["a", 0, "b"], code: "custom", params: {}, message: "own" },
  ]);
});

test.each([
  [{ field: "a", msg: "bad", cause: new Error("why") }, "a: bad"],
  [{ field: "a", cause: new Error("why") }, "a: why"],
  [{ cause: "why" }, "why"],
  [undefined, "unknown error"],
])("FieldError(%o) says %s", (options, message) => {
  const error = new FieldError(options);
  expect(error).toBeInstanceOf(Error);
  expect([error.name, error.message, error.cause, error.code]).toEqual([
    "FieldError",
    message,
    options?.cause,
    undefined,
  ]);
});

describe("append", () => {
  test("is nil-safe, flat, and leaves its arguments alone", () => {
    expect([append(null, undefined), errors(null)]).toEqual([null, []]);
    const first = appendError(null, "one");
    const all = append(appendFieldError(first, "a", "two"), [first, new Error("three")]);
    expect(errors(all).map((error) => error.message)).toEqual(["one", "a: two", "one", "three"]);
    expect(first.errors).toEqual({ "": ["one"] });
  });

  const appendRows = (count) => {
    let errs = null;
    for (let row = 0; row < count; row++) errs = appendFieldError(errs, `rows[${row}]`, "is bad");
    return errs;
  };

  test("gives a whole ValidationError after a long loop", () => {
    const error = appendRows(3000);
    appendError(error, "later");
    const v = new Validator();
    for (let row = 0; row < 3000; row++) v.append(`rows[${row}]`, "is bad");
    expect(error).toBeInstanceOf(ValidationError);
    expect([error.message, error.errors, error.issues, error.toJSON()]).toEqual([
      `${v}`,
      v.errors,
      v.issues,
      v.toJSON(),
    ]);
    expect(error.stack).toContain("rows[0]: is bad.");
    error.message = "changed";
    expect([error.message, Object.create(error).issues.length]).toEqual(["changed", 3000]);
  });

  test("keeps more errors than the default maxErrors", () => {
    const v = new Validator({ maxErrors: 30_000 });
    for (let row = 0; row < 30_000; row++) v.append(`rows[${row}]`, "is bad");
    const { issues } = appendError(v, "last");
    expect([issues.length, issues.at(-1).message]).toEqual([30_001, "last"]);
  });

  test("stops at the limit of size, however long the loop", () => {
    const error = appendRows(100_000);
    const { issues } = error;
    expect(issues[0].key).toBe("rows[0]");
    expect(issues.at(-1)).toMatchObject({ code: "tooManyErrors", params: { max: issues.length - 1 } });
    expect(JSON.stringify(toProblem(error)).length).toBeLessThan(3_500_000);
  });

  test("keeps the tooDeep of each input", () => {
    const chain = Array.from({ length: 300 }).reduce((next) => ({ next }), {});
    const { issues } = append(deep.validate({ a: chain }), deep.validate({ b: chain }));
    expect(issues.map((issue) => issue.path[0])).toEqual(["a", "b"]);
  });

  test("errors gives back what append takes", () => {
    const v = new Validator();
    v.len("a[0]", "x", 2, 3, "own");
    const again = append(null, errors(v));
    expect(again.translate(de).issues).toEqual(v.issues);
  });
});
