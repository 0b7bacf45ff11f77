import { adopt, rule, schema, ValidationError, Validator } from "fieldtally";
import { compile } from "fieldtally/compile";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { failed, outcome } from "../support/results.js";

const Span = schema({ from: rule.required().integer(), to: rule.integer().default(9), note: rule.line() });

function inOrder({ from, to }, v) {
  if (from > to) v.append("to", "is too low");
}

describe.each(["refine", "refineAsync"])("%s", (member) => {
  const refined = (refine) => Span[member](member === "refine" ? refine : async (...args) => refine(...args));

  test("it gets the fields that passed, whatever else failed", async () => {
    const refine = vi.fn(inOrder);
    const { errors } = await refined(refine).check({ from: "10", note: 5 });
    expect(refine.mock.calls.map(([value]) => value)).toStrictEqual([{ from: 10, to: 9 }]);
    expect(Object.keys(errors)).toEqual(["note", "to"]);
    expect(await refined(refine).parse({ from: 1 })).toEqual({ from: 1, to: 9 });
  });

  test("it does not run on what is no object", async () => {
    const refine = vi.fn();
    expect(outcome(await refined(refine).check([]))).toEqual(failed({ "": "object" }));
    expect(refine).not.toHaveBeenCalled();
  });

  test("a returned error is merged, and its own validator's is not counted twice", async () => {
    const returns = [
      () => new Validator().append("to", "is wrong").errorOrNil(),
      (_, v) => v.append("to", "is wrong"),
      (_, v) => v.append("to", "is wrong").errorOrNil(),
    ];
    for (const refine of returns)
      expect((await refined(refine).check({ from: 1 })).errors).toEqual({ to: ["is wrong"] });
    expect((await refined((_, v) => v.errorOrNil()).check({ from: 1 })).ok).toBe(true);
  });

  test.each([true, false, "is wrong", { to: "is wrong" }])("the result %j throws", async (result) => {
    await expect(async () => refined(() => result).check({ from: 1 })).rejects.toThrow(/^fieldtally: /);
  });

  test("it can be refined and described further, in order", async () => {
    const Twice = refined(inOrder)
      .describe("A span")
      .refine((_, v) => v.append("to", `after ${v.get("to").length}`));
    expect((await Twice.check({ from: 10 })).errors).toEqual({ to: ["is too low", "after 1"] });
  });

  test.each(["extend", "pick", "omit", "patch", "strict"])("it cannot be derived from by %s", (derive) => {
    expect(() => refined(inOrder).describe("A span")[derive]()).toThrow("derive first");
    expect(() => Span.extend(refined(inOrder).fields)).toThrow(TypeError);
  });
});

test("nested, the keys of v are relative, and it sees the errors of its own object alone", () => {
  const Row = Span.refine((value, v) => {
    if (!v.hasErrors()) inOrder(value, v);
  });
  const { errors } = schema({ rows: rule.list(Row) }).check({ rows: [{ from: 10, note: 5 }, { from: 10 }] });
  expect(Object.keys(errors)).toEqual(["rows[0].note", "rows[1].to"]);
});

test("an object that fails its refinement is not among the outer fields that passed", () => {
  const outer = vi.fn();
  schema({ span: Span.refine(inOrder) })
    .refine(outer)
    .check({ span: { from: 10 } });
  expect(outer.mock.calls[0][0]).toStrictEqual({});
});

test("refine throws on a promise", () => {
  expect(() => Span.refine(() => Promise.reject(new Error("late"))).check({})).toThrow("cannot be a promise");
});

test("refineAsync always returns promises", async () => {
  const Slow = Span.refineAsync(inOrder);
  await expect(Slow.check(null)).resolves.toMatchObject({ ok: false });
  await expect(Slow.parse({ from: 10 })).rejects.toThrow(ValidationError);
  await expect(Slow["~standard"].validate({ from: 1 })).resolves.toEqual({ value: { from: 1, to: 9 } });
});

describe("an index in a key is a position in the value", () => {
  const Row = schema({ name: rule.line(), tags: rule.list(rule.line(), { compact: true }) });
  const Rows = schema({ rows: rule.list(Row), raw: rule });
  const sent = "rows[0][name]=a&rows[2][name]=b&rows[3][name]=c&rows[3][tags][]=&rows[3][tags][]=t&raw[5]=x";
  const keysAfter = (refine) =>
    Rows.refine(refine)
      .check(new URLSearchParams(sent))
      .issues.map(({ key }) => key);

  test.each([
    [(_, v) => v.append("rows[2].name", "x"), "rows[3].name"],
    [(_, v) => v.append("rows.1.name", "x"), "rows.2.name"],
    [(_, v) => v.append("rows[2].tags[0]", "x"), "rows[3].tags[1]"],
    [(_, v) => v.append("raw[0]", "x"), "raw[5]"],
    [(_, v) => v.append("rows[9]", "x"), "rows[9]"],
    [(_, v) => v.sub("rows", 1, new Validator().append("name", "x")), "rows[2].name"],
    [(_, v) => void v.required("rows[1].age", undefined), "rows[2].age"],
    [
      (value, v) =>
        void v
          .from(value)("rows")
          .list((row, at) => row.must(() => at !== 1)),
      "rows[2]",
    ],
    [
      (value, v) => void v.field("rows[2]", value.rows[2]).object((f) => f("tags").list(rule.integer())),
      "rows[3].tags[1]",
    ],
    [
      (_, v) => void v.field("rows[1].name", ",b").list(rule.integer(), { split: ",", compact: true }),
      "rows[2].name[1]",
    ],
    [() => new Validator().append("rows[1]", "x").errorOrNil(), "rows[2]"],
    [(_, v) => v.append("rows[1]", "x").append(v.pop("rows[1]").join(), "y"), "x"],
  ])("and is reported as the index that was sent: %s", (refine, key) => {
    expect(keysAfter(refine)).toEqual([key]);
  });

  test("also in the keys that refine reads back, and in a snapshot that it returns", () => {
    const keys = keysAfter((_, v) => {
      v.append("rows[1].name", "x").append("rows[2].tags[0]", "x");
      expect(v.issues.map(({ key }) => key)).toEqual(["rows[1].name", "rows[2].tags[0]"]);
      for (const key of Object.keys(v.errors)) if (v.hasErrors(key)) v.append(key, "y");
      return v.errorOrNil();
    });
    expect(keys).toEqual(["rows[2].name", "rows[3].tags[1]", "rows[2].name", "rows[3].tags[1]"]);
  });

  test.each([
    ["an either", rule.either([rule.integer(), rule.list(Row)])],
    ["a second list", rule.list(Row).use(rule.list(Row, { max: 9 }))],
    ["a schema of zod", adopt(z.array(z.object({ name: z.string() })))],
    ["a convert that maps it", rule.list(Row).convert((rows) => rows.map((row) => ({ ...row })))],
  ])("also in a list that has come through %s", (_, rows) => {
    const Blamed = schema({ rows }).refine((_, v) => v.append("rows[2].name", "x"));
    for (const { check } of [Blamed, compile(Blamed)]) {
      expect(check(new URLSearchParams(sent)).errors).toEqual({ "rows[3].name": ["x"] });
    }
  });

  test("and a second list reports its own errors in the same way", () => {
    const Twice = schema({ ids: rule.list(rule.line(), { compact: true }).use(rule.list(rule.integer())) });
    for (const { check } of [Twice, compile(Twice)]) {
      expect(outcome(check({ ids: ["", "1", "x"] }))).toEqual(failed({ "ids[2]": "integer" }));
    }
  });

  test.each([
    ["a name with a dot", { "order.rows": rule.list(Row) }],
    ["an object of zod", { order: adopt(z.object({ rows: z.array(z.object({ name: z.string() })) })) }],
  ])("also under %s", (_, fields) => {
    const Blamed = schema(fields).refine((_, v) => v.append("order.rows[1].name", "x"));
    const form = new URLSearchParams("order[rows][0][name]=a&order[rows][2][name]=b");
    expect(Blamed.check(form).errors).toEqual({ "order.rows[2].name": ["x"] });
  });

  test("also where a later refine replaces the list", () => {
    const Copied = Rows.refine((_, v) => v.append("rows[1]", "x")).refine((value) => {
      value.rows = [...value.rows];
    });
    expect(Copied.check(new URLSearchParams(sent)).errors).toEqual({ "rows[2]": ["x"] });
  });

  test("also in a failed field whose error was popped", () => {
    const Popped = Rows.refine((value, v) => {
      v.field("rows[1].name", value.rows[1].name).integer();
      v.pop("rows[1].name");
    });
    const form = new URLSearchParams("in[rows][0][name]=a&in[rows][2][name]=b");
    expect(outcome(schema({ in: Popped }).check(form))).toEqual(failed({ "in.rows[2].name": "integer" }));
  });

  const Named = schema({ rows: rule.list(schema({ name: rule.exclude(["b"]) })) });
  const Blames = Rows.refine((_, v) => v.append("rows[1].name", "x"));
  test.each([
    ["returns the error of another schema", (value) => Named.check(value).error],
    ["returns that of a compiled one", (value) => compile(Named).check(value).error],
    ["reads a row by its path", (value, v) => void v.from(value)("rows[1].name").exclude(["b"])],
    ["runs another refine", (value, v) => void v.field("", value).object(Blames)],
    [
      "asks which row failed",
      (value, v) => {
        v.field("", value).object(Named);
        expect(v.hasErrors("rows[1].name")).toBe(true);
      },
    ],
  ])("and is renumbered once in an unparsed list, where refine %s", (_, refine) => {
    const { errors } = schema({ rows: rule }).refine(refine).check(new URLSearchParams(sent));
    expect(Object.keys(errors)).toEqual(["rows[2].name"]);
  });

  const List = rule.list(Row);
  const reversed = (rows) => rows.reverse();
  test.each([
    ["reverses it in place", List.convert(reversed), "c", [3, 2]],
    ["reverses it twice", List.convert(reversed).convert(reversed), "a", [0, 0]],
    ["sorts a copy", List.convert((rows) => rows.toSorted((x, y) => y.name.localeCompare(x.name))), "a", [0, 0]],
    ["filters it", List.convert((rows) => rows.filter(({ name }) => name !== "a")), "c", [3, 2]],
    ["drops a row in place", List.convert((rows) => rows.shift() && rows), "b", [2, 1]],
    ["reverses it, and one that maps it", List.convert(reversed).convert(structuredClone), "c", [3, 2]],
  ])("also after a convert that %s", (_, rows, name, [inForm, inJson]) => {
    const Blamed = schema({ rows }).refine((value, v) =>
      v.append(`rows[${value.rows.findIndex((row) => row.name === name)}].name`, "x"),
    );
    const json = { rows: [{ name: "a" }, { name: "b" }, { name: "c" }] };
    for (const { check } of [Blamed, compile(Blamed)]) {
      expect(check(new URLSearchParams(sent)).errors).toEqual({ [`rows[${inForm}].name`]: ["x"] });
      expect(check(json).errors).toEqual({ [`rows[${inJson}].name`]: ["x"] });
    }
  });

  test.each([
    ["maps", (rows) => rows.map((row) => ({ ...row })), "order.rows[2]"],
    ["reverses", (rows) => rows.toReversed(), "order.rows[0]"],
  ])("also where a convert %s a list inside its object", (_, change, key) => {
    const order = rule.object(schema({ rows: List })).convert(({ rows }) => ({ rows: change(rows) }));
    const Blamed = schema({ order }).refine((_, v) => v.append("order.rows[1]", "x"));
    const form = new URLSearchParams("order[rows][0][name]=a&order[rows][2][name]=b");
    for (const { check } of [Blamed, compile(Blamed)]) expect(check(form).errors).toEqual({ [key]: ["x"] });
  });

  test.each([
    ["sorts text", ["c", "a", "a"], (list) => list.sort(), "list[2]"],
    ["drops repeats", ["a", "a", "b"], (list) => [...new Set(list)], "list[2]"],
    ["lowers text", ["A", "a"], (list) => list.map((text) => text.toLowerCase()), "list[1]"],
    ["inverts ranks", [2, 1, 3], (list) => list.map((rank) => 4 - rank), "list[1]"],
  ])("also after a convert that %s", (_, list, change, key) => {
    const Blamed = schema({ list: rule.list(rule).convert(change) }).refine((_, v) => v.append("list[1]", "x"));
    for (const { check } of [Blamed, compile(Blamed)]) expect(check({ list }).errors).toEqual({ [key]: ["x"] });
  });

  test("and the errors that refine reads stay current", () => {
    const keys = keysAfter((_, v) => {
      const { errors, issues } = v;
      v.append("rows[1]", "x").append("rows[2]", "y").pop("rows[1]");
      expect([errors, issues.length]).toEqual([{ "rows[2]": ["y"] }, 1]);
    });
    expect(keys).toEqual(["rows[3]"]);
  });

  test("but a list that refine checks as the form sent it has those indices already", () => {
    const form = new URLSearchParams("rows[0]=1&rows[2]=x&rows[3]=3");
    const Raw = schema({ rows: rule }).refine(({ rows }, v) => void v.field("rows", rows).list(rule.integer()));
    const Again = schema({ rows: rule.list(rule.line()) }).refine(
      (_, v) => void v.from(form)("rows").list(rule.integer()),
    );
    for (const { check } of [Raw, Again]) expect(Object.keys(check(form).errors)).toEqual(["rows[2]"]);
  });

  test("also in what refine throws", async () => {
    const refine = (_, v) => v.append("rows[2].name", "x").throwIfErrors();
    expect(() => keysAfter(refine)).toThrow("rows[3].name: x.");
    await expect(Rows.refineAsync(refine).parse(new URLSearchParams(sent))).rejects.toThrow("rows[3].name: x.");
  });

  test.each([
    [
      "a translation",
      (_, v) => {
        throw v.append("rows[1].name", "x").errorOrNil().translate({});
      },
    ],
    ["the error of another validator", () => new Validator().append("rows[1].name", "x").throwIfErrors()],
    ["that of another schema", (value) => Named.parse(value)],
    ["one that has the indices of the form already", () => Named.parse(new URLSearchParams(sent))],
  ])("also where it throws %s", (_, refine) => {
    expect(() => keysAfter(refine)).toThrow("rows[2].name: ");
  });

  test("and what it throws keeps its class, its status and the limit of errors", async () => {
    class Conflict extends ValidationError {
      status = 409;
    }
    const Taken = Rows.refineAsync((_, v) => {
      throw new Conflict(v.append("rows[1]", "x").append("rows[2]", "y").issues);
    });
    const error = await Taken.check(new URLSearchParams(sent), { maxErrors: 1 }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Conflict);
    expect([error.status, Object.keys(error.errors)]).toEqual([409, ["rows[2]", ""]]);
  });

  test("and too many errors are one of the whole input", () => {
    const Many = schema({ in: Rows.refine((_, v) => v.append("rows[1]", "x").append("a", "x").append("b", "x")) });
    const form = new URLSearchParams("in[rows][0][name]=a&in[rows][2][name]=b");
    expect(Object.keys(Many.check(form, { maxErrors: 1 }).errors)).toEqual(["in.rows[2]", ""]);
  });

  test("beside the errors of other fields, which refine sees and may pop", () => {
    const Inner = Rows.extend({ a: rule.integer(), byId: rule.record(rule.list(rule.integer())) }).refine((_, v) => {
      expect(v.pop("a")).toEqual(["must be a whole number"]);
      return v.append("rows[0].tags[0]", "x").errorOrNil();
    });
    const input = { in: { rows: [{ tags: ["", "t"] }], a: "x", byId: { 42: ["x"] } } };
    const keysOf = (options) => Object.keys(schema({ in: Inner }).check(input, options).errors);
    expect(keysOf()).toEqual(["in.byId[42][0]", "in.rows[0].tags[1]"]);
    expect(keysOf({ maxErrors: 2 })).toEqual(["in.byId[42][0]", "in.rows[0].tags[1]"]);
  });

  test("but a record's key of digits is no index", () => {
    const Tags = schema({ byId: rule.record(rule.list(rule.line(), { compact: true })) });
    const Blamed = Tags.refine((value, v) => void v.from(value)("byId").record(rule.list(rule.integer())));
    expect(Object.keys(Blamed.check({ byId: { 42: ["", "t"] } }).errors)).toEqual(["byId[42][1]"]);
  });

  test("in the path too, when it is nested, compiled or async", async () => {
    const blame = (_, v) => void v.append("rows[0].tags[0]", "x");
    const input = { rows: [{ tags: [null, "t"] }] };
    const path = ["rows", 0, "tags", 1];
    expect(compile(schema({ in: Rows.refine(blame) })).check({ in: input }).issues[0].path).toEqual(["in", ...path]);
    expect((await Rows.refineAsync(blame).check(input)).issues[0].path).toEqual(path);
  });
});
