import { runInNewContext } from "node:vm";
import { rule, schema, Validator } from "fieldtally";
import { describe, expect, test, vi } from "vitest";

function chain(input, steps) {
  const v = new Validator();
  const { value } = steps(v.field("k", input));
  return v.hasErrors() ? { value, errors: v.errors } : value;
}
const failure = (message) => ({ value: undefined, errors: { k: [message] } });

test("each step passes its parsed value on", () => {
  expect(chain(" 42 ", (f) => f.present().integer().range(18, 120))).toBe(42);
  expect(chain(" Ada ", (f) => f.trim().len(3, 3).match(/^A/))).toBe("Ada");
  expect(chain("2024-01-31", (f) => f.date().min(new Date(0)))).toEqual(new Date("2024-01-31"));
});

test("the first error ends the chain", () => {
  const later = vi.fn();
  const steps = (f) => f.integer().required().min(1).must(later, "x").convert(later).list(later, { min: 1 }).default(1);
  expect(chain("x", steps)).toEqual(failure("must be a whole number"));
  expect(later).not.toHaveBeenCalled();
});

test.each([0, "0", false, "false"])("required passes a raw %j, and refuses it once parsed", (input) => {
  expect(chain(input, (f) => f.required().boolean())).toBe(false);
  expect(chain(input, (f) => f.boolean().required())).toEqual(failure("must be set"));
  expect(chain(input, (f) => f.boolean().present())).toBe(false);
});

test("a required field that a later step finds absent is an error", () => {
  expect(
    chain("x", (f) =>
      f
        .required()
        .convert(() => " ")
        .email(),
    ),
  ).toEqual(failure("must be set"));
  expect(chain("x", (f) => f.present().exclude([], { sanitize: () => "" }))).toEqual(failure("must be set"));
});

test("a default is applied last and is not checked", () => {
  expect(chain("", (f) => f.default(5).integer().min(10))).toBe(5);
  expect(chain(" ", (f) => f.default("none"))).toBe("none");
  expect(chain(" ", (f) => f.trim().default(null))).toBeNull();
  expect(chain(" ", (f) => f.text().default("none"))).toBe(" ");
  expect(chain(0, (f) => f.integer().default(5))).toBe(0);
  expect(chain(null, (f) => f.default(5).required())).toEqual(failure("must be set"));
});

test("trim takes only text", () => {
  expect(chain(5, (f) => f.trim())).toEqual(failure("must be text"));
});

describe("must", () => {
  test("tests the parsed value, and skips an absent one", () => {
    const even = (f) => f.integer().must((n) => n % 2 === 0, "must be even");
    expect([chain("4", even), chain("", even), chain("3", even)]).toEqual([4, undefined, failure("must be even")]);
    expect(chain(" ", (f) => f.must(() => false, "unused"))).toBeUndefined();
  });

  test("says that the value is invalid where it has no message", () => {
    expect(chain(1, (f) => f.must(() => false))).toEqual(failure("must be a valid value"));
  });

  test("has the code custom", () => {
    const v = new Validator();
    v.field("a[0]", 1).must(() => false, "no");
    expect(v.issues).toEqual([{ key: "a[0]", path: ["a", 0], code: "custom", params: {}, message: "no" }]);
  });
});

describe("convert", () => {
  test("gives what the parser returns", () => {
    expect(chain('{"a":1}', (f) => f.text().convert(JSON.parse))).toEqual({ a: 1 });
    expect([0, false, null].map((result) => chain("x", (f) => f.convert(() => result)))).toEqual([0, false, null]);
    expect(chain("", (f) => f.convert(() => 1))).toBeUndefined();
  });

  test.each([() => undefined, () => runInNewContext("new Date(NaN)"), Number, (text) => new Date(text), JSON.parse])(
    "makes an error of %s",
    (parse) => {
      expect(chain("secret", (f) => f.convert(parse))).toEqual(failure("must be a valid value"));
      expect(chain("secret", (f) => f.convert(parse, "mine"))).toEqual(failure("mine"));
    },
  );
});

test("canonical gives text", () => {
  const inputs = {
    email: "A <a@Example.com>",
    domain: "Example.com.",
    url: "example.com",
    ip: "0::1",
    hexColor: "#ABC",
  };
  const texts = Object.entries(inputs).map(([check, input]) => chain(input, (f) => f[check]().canonical()));
  expect(texts).toEqual(["a@example.com", "example.com", "http://example.com/", "::1", "#aabbcc"]);
  expect(chain("", (f) => f.email().canonical())).toBeUndefined();
});

const rejects = () => Promise.reject(new Error("never awaited"));
test.each([
  (f) => f.must(rejects, "x"),
  (f) => f.convert(rejects),
  (f) => f.convert("not a function"),
  (f) => f.object(rejects),
  (f) => f.object({}),
  (f) => f.list(rejects),
  (f) => f.list((item) => item, { min: NaN }),
  (f) => f.list((item) => item, { max: NaN }),
  (f) => f.canonical(),
])("%s is a programmer's mistake", (steps) => {
  expect(() => chain({ a: 1 }, steps)).toThrow(TypeError);
});

describe("exclude", () => {
  const padded = `a${" ".repeat(7)}`;

  test.each([(f) => f.len(8), (f) => f.match(/^.{8}$/), (f) => f.must((text) => text.length === 8), (f) => f.text()])(
    "passes on unchanged what %s has judged",
    (judge) => {
      expect(chain(padded, (f) => judge(f).exclude(["password"]))).toBe(padded);
      expect(chain(" ADMIN  ", (f) => judge(f).exclude(["admin"]))).toEqual(failure("cannot be ‘admin’"));
    },
  );

  test("keeps judged text that is all spaces", () => {
    expect(chain(" ".repeat(8), (f) => f.len(8).exclude(["password"]))).toBe(" ".repeat(8));
  });

  test("trims raw text, and gives what sanitize gives", () => {
    expect(chain(padded, (f) => f.required().exclude(["password"]))).toBe("a");
    expect(chain(padded, (f) => f.len(8).exclude(["password"], { sanitize: (text) => text.toUpperCase() }))).toBe("A");
  });
});

test("a lazy query that is refused as a promise is not started", () => {
  const start = vi.fn();
  // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder.
  const query = { then: start };
  expect(() => chain("x", (f) => f.convert(() => query))).toThrow("cannot be a promise");
  expect(start).not.toHaveBeenCalled();
});

test.each([
  [(field) => field.exclude([1]).required(), 0, "k=0"],
  [(field) => field.either([rule.exclude([1])]).required(), 0, "k=0"],
  [(field) => field.list(rule.exclude([1])).required(), [0], "k[]=0"],
])("%s parses nothing, and so passes a 0 as it does its text", (chain, k, query) => {
  const { check } = schema((f) => chain(f("k")));
  expect([check({ k }).ok, check(new URLSearchParams(query)).ok]).toEqual([true, true]);
});

test("after a parser, a function makes the default, once and only where it is needed", () => {
  const make = vi.fn(() => ["new"]);
  const field = (value) => new Validator().field("k", value);
  const absent = field("").uuid().default(make);
  expect([absent.value, field("5").integer().default(make).value]).toEqual([["new"], 5]);
  expect([absent.value, make.mock.calls.length]).toEqual([make.mock.results[0].value, 1]);
  expect([
    field("").default(make).value,
    field("")
      .convert(() => Number)
      .default(Number).value,
  ]).toEqual([make, Number]);
});
