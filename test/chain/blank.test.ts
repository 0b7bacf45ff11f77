import { adopt, lazy, rule, schema } from "fieldtally";
import { compile } from "fieldtally/compile";
import qs from "qs";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { failed, form, nest, outcome } from "../support/results.js";
import { emptyFileInput } from "../support/table.js";

/** The outcome, which the compiled schema must share. */
function check(made, input) {
  const plain = outcome(made.check(input));
  expect(outcome(compile(made).check(input))).toStrictEqual(plain);
  return plain;
}

/** The outcome of a form, which must be the same after a body parser. */
function checkForm(made, query) {
  expect(check(made, qs.parse(query))).toStrictEqual(check(made, form(query)));
  return check(made, form(query));
}

function formData(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append(...entry);
  return data;
}

describe("a file input with no file chosen sends nothing, whatever its name", () => {
  const FILE = new File(["x"], "a.png");
  const Docs = schema({ cv: rule.file() });
  const Profile = schema({
    photos: rule.list(rule.required().file()),
    scans: rule.list(rule.file(), { compact: true, min: 1 }),
    docs: Docs,
    named: rule.record(rule.file()),
    rows: rule.list(Docs),
  });

  test.each(["photos", "photos[]", "photos[0]", "scans[]", "docs[cv]", "docs.cv", "named[a]", "rows[0][cv]"])(
    "so a patch leaves %s alone",
    (name) => {
      const once = [name, emptyFileInput()];
      for (const data of [formData(once), formData(once, once)]) expect(check(Profile.patch(), data)).toStrictEqual({});
    },
  );

  test("also where a framework has nested the form", () => {
    expect(check(Profile.patch(), { photos: [emptyFileInput()], docs: { cv: emptyFileInput() } })).toStrictEqual({});
    expect(check(Profile.pick("photos"), { photos: [emptyFileInput()] })).toStrictEqual({});
  });

  test("what was sent beside it still counts, and so do [] and {}", () => {
    const data = formData(["scans[]", emptyFileInput()], ["scans[]", FILE]);
    expect(check(Profile.patch(), data)).toEqual({ scans: [FILE] });
    expect(check(Profile.patch(), { photos: [], docs: {} })).toEqual({ photos: [], docs: {} });
  });

  test("outside a patch the list is absent, and an object is still read", () => {
    const data = formData(...["photos[]", "docs[cv]", "scans[]"].map((name) => [name, emptyFileInput()]));
    expect(check(Profile.omit("scans"), data)).toStrictEqual({ docs: {} });
    expect(check(Profile, data)).toEqual(failed({ scans: "listMin" }));
  });
});

describe("rows under keys of their own", () => {
  const Row = schema({ n: rule.text(), at: rule.object(schema({ city: rule.text() })) });

  test.each([
    ["a schema", Row],
    ["a lazy", lazy(() => Row)],
    ["an optional lazy", rule.object(lazy(() => Row))],
    ["a function", (row) => row.object((f) => ({ n: f("n").text() }))],
    ["a function with a default", (row) => row.object((f) => ({ n: f("n").text().default("none") }))],
    ["an either", rule.either([Row])],
    ["a schema of zod", adopt(z.object({ n: z.string().optional() }))],
    ["a schema of zod with a default", adopt(z.object({ n: z.string().default("none") }))],
    ["a convert", rule.convert(({ n }) => ({ n }))],
    ["a schema after a convert", rule.convert((row) => ({ ...row })).object(Row)],
  ])("are no list for %s", (_, item) => {
    const Rows = schema({ rows: rule.list(item) });
    for (const query of ["rows[k1][n]=a&rows[k2][n]=b", "rows[new][n]=a", "rows[k1][n]=a&rows[k3]="]) {
      expect(checkForm(Rows, query)).toEqual(failed({ rows: "list" }));
    }
    expect(checkForm(Rows, "rows[n]=a")).toEqual({ rows: [{ n: "a" }] });
  });

  test.each([
    ["a function schema", schema((f) => ({ addr: { city: f("addr.city").line() } }))],
    ["a function", (row) => row.use(schema({ addr: schema({ city: rule.line() }) }))],
    ["a record", (row) => row.record(schema({ city: rule.line() }))],
    ["a second alternative", rule.either([schema({ n: rule.required() }), rule.record(schema({ city: rule.line() }))])],
  ])("one row may hold nothing but an object that %s reads", (_, item) => {
    expect(checkForm(schema({ rows: rule.list(item) }), "rows[addr][city]=x")).toEqual({
      rows: [{ addr: { city: "x" } }],
    });
  });

  test("one row may be blank but for a field that zod drops", () => {
    const Rows = schema({ rows: rule.list(adopt(z.object({ at: z.object({ city: z.string() }) }))) });
    expect(checkForm(Rows, "rows[at][city]=&rows[id]=7")).toEqual({ rows: [{ at: { city: "" } }] });
  });

  test("one row may hold nothing but an object that it names", () => {
    expect(checkForm(schema({ rows: rule.list(Row) }), "rows[at][city]=Bath")).toEqual({
      rows: [{ at: { city: "Bath" } }],
    });
  });

  test("an empty form is no list of one", () => {
    expect(checkForm(schema(rule.list(Row)), "")).toBeUndefined();
    expect(checkForm(schema(rule.list(Row, { min: 1 })), "")).toEqual(failed({ "": "listMin" }));
  });
});

describe("skipBlank", () => {
  const Address = schema({ city: rule.required().line(), tags: rule.list(rule.line()), gift: rule.checkbox() });
  const Maybe = rule.object(Address, { skipBlank: true });

  test("an object that was left blank is absent", () => {
    const blank = "home[city]=+&home[tags][]=";
    expect(checkForm(schema({ home: Maybe }), blank)).toStrictEqual({});
    expect(checkForm(schema({ home: Maybe }).patch(), blank)).toStrictEqual({ home: null });
    expect(checkForm(schema({ home: Maybe.required() }), blank)).toEqual(failed({ home: "required" }));
    expect(check(schema({ home: Maybe.default("none") }), { home: { tags: [], more: {} } })).toEqual({ home: "none" });
  });

  test("any value at any depth keeps it", () => {
    for (const query of ["home[tags][]=a", "home[gift]=0", "home[other]=a"]) {
      expect(checkForm(schema({ home: Maybe }), query)).toEqual(failed({ "home.city": "required" }));
    }
    expect(check(schema({ home: Maybe }), { home: [] })).toEqual(failed({ home: "object" }));
  });

  test("a spare row counts for no bound", () => {
    const spare = "rows[0][city]=Bath&rows[1][city]=";
    const rows = [{ city: "Bath", gift: false }];
    expect(checkForm(schema({ rows: rule.list(Maybe, { compact: true, max: 1 }) }), spare)).toEqual({ rows });
    for (const item of [Maybe, (row) => row.object(Address, { skipBlank: true })]) {
      expect(checkForm(schema({ rows: rule.list(item, { compact: true }) }), spare)).toEqual({ rows });
      expect(checkForm(schema({ rows: rule.list(item, { min: 2 }) }), spare)).toEqual(failed({ rows: "listMin" }));
    }
  });

  test("input that is very deep, or holds itself, ends", () => {
    const loop = {};
    loop.self = loop;
    for (const home of [loop, nest(100_000, (a) => ({ a }), "")])
      expect(check(schema({ home: Maybe }), { home })).toEqual({});
  });
});
