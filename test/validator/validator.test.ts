import { messages, ValidationError, Validator } from "fieldtally";
import { describe, expect, onTestFinished, test } from "vitest";

const withError = (key, message = "bad") => new Validator().append(key, message);
const places = (v) => v.issues.map(({ key, path }) => [key, path]);

test("a new validator has no errors and is no Error", () => {
  const v = new Validator();
  expect([v.errors, v.issues, v.hasErrors(), v.get("a"), v.pop("a")]).toEqual([{}, [], false, [], []]);
  expect([v.errorOrNil(), v.throwIfErrors(), v.toString(), v.toHTML()]).toEqual([null, undefined, "<no errors>", ""]);
  expect(v).not.toBeInstanceOf(Error);
});

test("issues are plain records with no submitted value", () => {
  const v = new Validator();
  v.len("user.names[1]", "secret", 10);
  v.append("", "no");
  expect(v.issues).toStrictEqual([
    {
      key: "user.names[1]",
      path: ["user", "names", 1],
      code: "lenLonger",
      params: { min: 10 },
      message: "must be longer than 10 characters",
    },
    { key: "", path: [], code: "custom", params: {}, message: "no" },
  ]);
});

test.each([
  ["2024", ["2024"]],
  ["a.0.b", ["a", 0, "b"]],
  ["[0].a", [0, "a"]],
  ["a[b.c][01]", ["a", "b.c", "01"]],
  ["a[", ["a["]],
  ["a[0]b", ["a[0]b"]],
  ["a..b", ["a..b"]],
  [".a", [".a"]],
])("the key %s has the path %j", (key, path) => {
  expect(withError(key).issues[0].path).toEqual(path);
});

test("errors stays current once it has been read", () => {
  const v = new Validator();
  const { errors } = v;
  v.append("a", "1").append("b", "2").append("a", "3");
  expect(errors).toEqual({ a: ["1", "3"], b: ["2"] });
  v.get("a").push("not kept");
  expect(v.pop("a")).toEqual(["1", "3"]);
  expect([errors, places(v), v.hasErrors("a"), v.hasErrors("b"), v.hasErrors("")]).toEqual([
    { b: ["2"] },
    [["b", ["b"]]],
    false,
    true,
    false,
  ]);
});

test.each(["__proto__", "constructor", "toString"])("%s is a key like any other", (key) => {
  const v = withError("other");
  expect([v.get(key), v.hasErrors(key), v.pop(key)]).toEqual([[], false, []]);
  v.append(key, "1").append(key, "2");
  expect(Object.getPrototypeOf(v.errors)).toBe(Object.prototype);
  expect(v.errorJSON()).toBe(`{"errors":{"other":["bad"],"${key}":["1","2"]}}`);
  expect([v.pop(key), Object.keys(v.errors)]).toEqual([["1", "2"], ["other"]]);
});

test.each([
  [["100%d sure"], "100%d sure"],
  [["%s of %d, 5%", "one", 2], "one of 2, 5%"],
  [["%s and %s", "%s $&"], "%s $& and %s"],
  [["%s", Object.create(null)], "[object]"],
  [["plain", 1], "plain"],
])("append(%j) says %s", (args, message) => {
  expect(new Validator().append("k", ...args).get("k")).toEqual([message]);
});

describe("sub and merge", () => {
  test.each([
    [["settings"], "settings.city", ["settings", "city"]],
    [["addresses", 0], "addresses[0].city", ["addresses", 0, "city"]],
    [["addresses", "1"], "addresses[1].city", ["addresses", 1, "city"]],
    [["byName", "a.b"], "byName[a.b].city", ["byName", "a.b", "city"]],
    [["", 2], "[2].city", [2, "city"]],
    ...["", -1, null, undefined].map((none) => [["a", none], "a.city", ["a", "city"]]),
  ])("sub(%j) gives %s", (args, key, path) => {
    expect(places(new Validator().sub(...args, withError("city")))).toEqual([[key, path]]);
  });

  test("the whole input's error lands on the prefix, and so does any other Error", () => {
    const v = new Validator()
      .sub("a", 1, withError("").errorOrNil())
      .sub("b", new RangeError("50%d"))
      .merge(new Error());
    expect(v.errors).toEqual({ "a[1]": ["bad"], b: ["50%d"], "": ["unknown error"] });
  });

  test("they take arrays and nil, and copy", () => {
    const other = withError("a");
    const v = new Validator()
      .merge([other, null, [withError("[0]")]])
      .merge(undefined)
      .sub("x", null)
      .sub("x", 1, undefined);
    other.append("a", "later");
    expect(v.errors).toEqual({ a: ["bad"], "[0]": ["bad"] });
  });

  test("they end when given the validator itself", () => {
    const v = withError("a");
    expect(v.merge(v).sub("b", v).errors).toEqual({ a: ["bad", "bad"], "b.a": ["bad", "bad"] });
  });

  test.each([["text"], [0], [false], [{ errors: {} }], [Promise.resolve(null)], [[new Error("x"), 1]]])(
    "they refuse %o, and add nothing",
    (value) => {
      const v = new Validator();
      expect(() => v.merge(value)).toThrow(TypeError);
      expect(() => v.sub("a", 1, value)).toThrow(TypeError);
      expect(v.errors).toEqual({});
    },
  );
});

test("equal ignores order, but not counts or keys", () => {
  const v = withError("a", "1").append("a", "2").append("b", "3");
  expect(v.equal(withError("b", "3").append("a", "2").append("a", "1"))).toBe(true);
  expect(v.equal(v.errorOrNil())).toBe(true);
  expect(v.equal(withError("a", "1").append("b", "2").append("b", "3"))).toBe(false);
  expect(withError("a").equal(withError("a").append("a", "bad"))).toBe(false);
  expect([v.equal(null), new Validator().equal(null), new Validator().equal(undefined)]).toEqual([false, true, true]);
});

test("renders as text, HTML and JSON", () => {
  const v = withError("b", "first").append("<a>", `"&'`).append("", "whole").append("b", "second");
  expect(v.toString()).toBe(`whole.\n<a>: "&'.\nb: first, second.`);
  expect(v.toHTML()).toBe("<ul><li>whole.</li><li>&lt;a&gt;: &quot;&amp;&#39;.</li><li>b: first, second.</li></ul>");
  v.toJSON().errors.b.push("not kept");
  expect(JSON.parse(v.errorJSON())).toEqual({ errors: { b: ["first", "second"], "<a>": [`"&'`], "": ["whole"] } });
  expect(v.code()).toBe(400);
  expect(() => v.throwIfErrors()).toThrow(ValidationError);
});

describe("maxErrors", () => {
  test("adds one notice and drops the rest", () => {
    const v = new Validator({ maxErrors: 2 }).append("a", "1").append("b", "2");
    expect(v.hasErrors("")).toBe(false);
    expect(v.email("c", "x")).toBeUndefined();
    v.append("d", "4").merge(withError("e"));
    expect(v.errors).toEqual({ a: ["1"], b: ["2"], "": ["has more than 2 errors"] });
  });

  test("loses no error silently once the notice is popped", () => {
    const v = new Validator({ maxErrors: 0 }).append("a", "1");
    v.pop("");
    expect(v.append("a", "1").issues).toMatchObject([{ code: "tooManyErrors", params: { max: 0 } }]);
  });

  test("must be a number", () => {
    expect(() => new Validator({ maxErrors: NaN })).toThrow(TypeError);
  });
});

describe("messages", () => {
  test("one validator overrides them with text or a function", () => {
    const v = new Validator({
      messages: { lenLonger: "%d+ (%s), 100%", rangeLower: ({ max }) => `≤ ${max}`, email: undefined },
    });
    v.len("a", "x", 3);
    v.max("b", 9, 5);
    v.email("c", "x");
    expect(v.errors).toEqual({ a: ["3+ (3), 100%"], b: ["≤ 5"], c: ["must be a valid email address"] });
  });

  test("the defaults can be changed", () => {
    const { required } = messages;
    onTestFinished(() => Object.assign(messages, { required }));
    messages.required = "is needed";
    const v = new Validator();
    v.required("a", "");
    expect(v.get("a")).toEqual(["is needed"]);
  });

  test("a custom message beats both, and has the rule's argument", () => {
    const v = new Validator({ messages: { lenLonger: "unused" } });
    v.len("a", "x", 3, 5, "at least %d");
    v.len("b", 7, 3, 5, "at least %d");
    v.len("c", "x", 3, 5, ({ min }) => `${min}!`);
    v.email("d", "x", { message: "no %s" });
    expect(v.errors).toEqual({ a: ["at least 3"], b: ["at least 3"], c: ["3!"], d: ["no %s"] });
  });
});

describe("a subclass may use any name", () => {
  const names = "scope settle tally state list report add place open messages options maxErrors failure".split(" ");

  test.each([
    ["values", "mine"],
    ["methods", () => expect.unreachable()],
  ])("for its %s", (_, member) => {
    class Mine extends Validator {
      constructor(options) {
        super(options);
        for (const name of names) this[name] = member;
      }
    }
    const v = new Mine({ messages: { required: "fehlt" } });
    expect(v.integer("n", "1")).toBe(1);
    v.required("a", "");
    const b = v
      .from({ b: { c: "" } })("b")
      .object((f) => f("c").required());
    expect(v.sub("s", new Mine().append("t", "x")).result({ b }).errors).toEqual({
      a: ["fehlt"],
      "b.c": ["fehlt"],
      "s.t": ["x"],
    });
    expect(names.filter((name) => v[name] !== member)).toEqual([]);
  });

  test("since a validator has no name of its own but its documented members", () => {
    expect(Object.getOwnPropertyNames(new Validator())).toEqual([]);
    expect(names.filter((name) => name in new Validator())).toEqual([]);
  });
});

test("errorJSON follows a subclass's toJSON", () => {
  class Mine extends Validator {
    toJSON() {
      return { ...super.toJSON(), ok: false };
    }
  }
  expect(new Mine().append("a", "x").errorJSON()).toBe('{"errors":{"a":["x"]},"ok":false}');
});

test("pop keeps a long list in order, whenever it is read", () => {
  const v = new Validator();
  const keys = Array.from({ length: 500 }, (_, n) => `k${n}`);
  for (const key of keys) v.append(key, "x");
  for (const popped of [["k7"], ["k0", "k499", "k8"]]) {
    for (const key of popped) v.pop(key);
    expect(v.issues.filter(({ key }) => popped.includes(key))).toEqual([]);
  }
  v.append("k7", "again");
  expect(v.issues.map(({ key }) => key)).toEqual([...keys.slice(1, 7), ...keys.slice(9, -1), "k7"]);
  expect(v.pop("k7")).toEqual(["again"]);
});
