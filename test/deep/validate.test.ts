import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { messages, schema, ValidationError, Validator } from "fieldtally";
import {
  append,
  appendFieldError,
  bracketFieldJoin,
  defaultFieldJoin,
  defaultFieldName,
  errors,
  FieldError,
  requireField,
  requireFieldValue,
  requireFieldWhen,
  requireOneOf,
  validate,
  validateAsync,
} from "fieldtally/deep";
import { toProblem } from "fieldtally/http";
import { de } from "fieldtally/locales";
import { describe, expect, onTestFinished, test, vi } from "vitest";

class Book {
  constructor(title = "", author = "") {
    Object.assign(this, { title, author });
  }
  validate() {
    return [requireFieldValue(this, "title"), requireFieldValue(this, "author")];
  }
}

const lines = (err) => errors(err).map((error) => error.message);
const keys = (err) => err?.issues.map((issue) => issue.key) ?? [];
const returning = (result, properties = {}) => ({ ...properties, validate: () => result });
const untitled = () => new Book("", "Ada");

test("lists every error under its path", () => {
  const error = validate({ books: [new Book()] });
  expect(error).toBeInstanceOf(ValidationError);
  expect(lines(error)).toEqual(["books.0.title: is required", "books.0.author: is required"]);
  expect(error.issues[0]).toEqual({
    key: "books.0.title",
    path: ["books", 0, "title"],
    code: "requireValue",
    params: {},
    message: "is required",
  });
  const order = { items: [{ book: new Book("A", "B") }, { book: new Book("C") }] };
  expect(lines(validate(order))).toEqual(["items.1.book.author: is required"]);
});

test.each([[null], [5], ["text"], [new Book("A", "B")], [returning(undefined)], [returning([null, new Validator()])]])(
  "%o is valid",
  (data) => {
    expect(validate(data)).toBeNull();
  },
);

test("walks arrays, Maps and Sets, parents first", () => {
  const data = returning(new Error("root"), {
    map: new Map([
      ["ada", untitled()],
      [7, untitled()],
      [{}, untitled()],
    ]),
    set: new Set([1, untitled()]),
    rows: [[untitled()]],
  });
  expect(keys(validate(data))).toEqual([
    "",
    "map.ada.title",
    "map.7.title",
    "map.2.title",
    "set.1.title",
    "rows.0.0.title",
  ]);
});

test("dates, typed arrays and blobs are leaves", () => {
  const leaves = [new Date(), new Uint8Array(3), new Blob(), new File([], "a")];
  expect(validate(leaves.map((leaf) => Object.assign(leaf, { book: new Book() })))).toBeNull();
});

test("JSON may have keys named like what the walk looks for", () => {
  const data = JSON.parse('{"validate":"yes","constructor":{"fieldNames":{"book":"-"}},"__proto__":{"validate":1}}');
  Object.assign(data, {
    book: untitled(),
    "-": untitled(),
    bare: Object.assign(Object.create(null), { b: untitled() }),
  });
  expect(keys(validate(data))).toEqual(["book.title", "-.title", "bare.b.title"]);
});

test("a method may use a Validator", () => {
  const v = new Validator();
  v.len("tags[1]", "x", 2);
  for (const result of [v, v.errorOrNil()]) {
    expect(validate({ a: returning(result) }).issues).toMatchObject([
      { key: "a.tags.1", path: ["a", "tags", 1], code: "lenLonger", params: { min: 2 } },
    ]);
  }
});

test.each([[true], [false], ["bad"], [{}], [Promise.resolve(null)]])(
  "a method that returns %o is a mistake",
  (result) => {
    expect(() => validate(returning(result))).toThrow(TypeError);
  },
);

test.each([
  [Promise.resolve(new Book())],
  [[Promise.resolve(new Book())]],
  [new Map([["a", Promise.resolve(new Book())]])],
])("data that was not awaited is a mistake: %#", async (data) => {
  expect(() => validate(data)).toThrow(/must await/);
  await expect(validateAsync(data)).rejects.toThrow(TypeError);
});

test("an object may keep promises as its own state, at any depth", async () => {
  class Client {
    ready = Promise.resolve();
    cache = { byId: new Map([[1, Promise.resolve()]]) };
  }
  const user = {
    lookups: [Promise.resolve(new Error("is taken"))],
    validate() {
      return Promise.all(this.lookups);
    },
  };
  expect(keys(validate({ client: new Client(), ready: Promise.resolve(), book: untitled() }))).toEqual(["book.title"]);
  expect(lines(await validateAsync({ user }))).toEqual(["user: is taken"]);
});

test("a schema is no data, whoever made it", async () => {
  const refuse = (input) => ({ issues: [{ message: `cannot be ${input}` }] });
  class Foreign {
    rules = [{ validate: refuse }];
    validate = refuse;
    get "~standard"() {
      return { version: 1, vendor: "other", validate: refuse };
    }
  }
  const data = {
    own: schema((f) => f("a").required()),
    other: [new Foreign()],
    json: { "~standard": 1, book: untitled() },
  };
  expect(keys(validate(data))).toEqual(["json.book.title"]);
  expect([await validateAsync(data.own), validate(new Foreign())]).toEqual([null, null]);
});

test("an object that checks itself is data, though it is a Standard Schema too", () => {
  const standard = { version: 1, vendor: "other", validate: (value) => ({ value }) };
  class Model extends Book {
    get "~standard"() {
      return standard;
    }
  }
  const own = returning(new Error("x"), { "~standard": standard, book: untitled() });
  expect(keys(validate({ model: new Model("A"), own }))).toEqual(["model.author", "own", "own.book.title"]);
});

test("what a method throws passes through, and does not spoil the next run", async () => {
  const data = {
    validate: vi
      .fn()
      .mockImplementationOnce(() => JSON.parse("{"))
      .mockRejectedValueOnce(new RangeError("x")),
  };
  expect(() => validate(data)).toThrow(SyntaxError);
  await expect(validateAsync(data)).rejects.toThrow(RangeError);
  expect(validate(data)).toBeNull();
});

test("causes are kept", () => {
  const cause = new Error("no such ISBN");
  const found = errors(validate({ a: returning([cause, new FieldError({ field: "isbn", cause })]) }));
  expect(found.map((error) => [error.message, error.cause === cause])).toEqual([
    ["a: no such ISBN", true],
    ["a.isbn: no such ISBN", true],
  ]);
});

test("validateAsync awaits each method in turn", async () => {
  const calls = [];
  const slow = (name, ms, child) => ({
    child,
    async validate() {
      await new Promise((resolve) => setTimeout(resolve, ms));
      calls.push(name);
      return new Error(name);
    },
  });
  expect(lines(await validateAsync([slow("parent", 5, slow("child", 0)), untitled()]))).toEqual([
    "0: parent",
    "0.child: child",
    "1.title: is required",
  ]);
  expect(calls).toEqual(["parent", "child"]);
});

describe("names", () => {
  class Base extends Book {
    static fieldNames = { title: "book_title", cache: "-", hidden: "", isbn: "ISBN" };
  }
  class Novel extends Base {
    static fieldNames = { sequel: "next_book", isbn: "isbn13" };
  }
  const novel = (properties) => Object.assign(new Novel("", "Ada"), properties);

  test("are inherited, and apply to paths and fields", () => {
    expect(keys(validate(novel({ sequel: new (class extends Base {})("", "Ada") })))).toEqual([
      "book_title",
      "next_book.book_title",
    ]);
    expect(["isbn", "title", "toString"].map((name) => defaultFieldName(name, novel()))).toEqual([
      "isbn13",
      "book_title",
      "toString",
    ]);
  });

  test("skip a property and all below it", () => {
    expect(keys(validate(novel({ title: "A", cache: new Book(), hidden: [new Book()] })))).toEqual([]);
  });

  test("do not lose an error that names a skipped property", () => {
    const data = novel({ validate: () => appendFieldError(null, "cache", "{{cache}} is stale") });
    expect(lines(validate({ data }))).toEqual(["data: cache is stale"]);
  });

  test("apply along a nested key, but not to the keys of a Map", () => {
    const error = [
      requireField("sequel.title", ""),
      requireField("byId[title].isbn", ""),
      requireField("none.title", ""),
    ];
    const data = novel({
      sequel: novel({ title: "A" }),
      byId: new Map([["title", novel({ title: "A" })]]),
      validate: () => error,
    });
    expect(keys(validate(data))).toEqual(["next_book.book_title", "byId.title.isbn13", "none.title"]);
  });

  test("apply in templates and in the messages of helpers", () => {
    const data = novel({
      validate() {
        return [
          new Error("{{title}} or {{ isbn }}, not {{other}}"),
          requireOneOf(this, "title", "isbn"),
          requireFieldWhen(this, "isbn", "title", ""),
        ];
      },
    });
    expect(lines(validate(data))).toEqual([
      "book_title or isbn13, not other",
      "exactly one of 'book_title' or 'isbn13' must be specified",
      "isbn13: is required when book_title=''",
    ]);
    expect(validate(data, { messages: de }).issues[1].message).toBe(
      "genau eines der Felder „book_title“ oder „isbn13“ muss angegeben werden",
    );
  });

  test.each([
    [(v) => v.append("a", "{{title}} cannot be %s", "{{title}}"), "book_title cannot be {{title}}"],
    [(v) => v.append("a", "%s, %s: {{isbn}} %s", "{{isbn}}", ["{{ title }}"]), "{{isbn}}, {{ title }}: isbn13 %s"],
    [(v) => v.append("a", "%s%s {{%s}}", "{", "{title}}", "title"), "{{title}} {{title}}"],
    [(v) => v.include("a", "x", ["{{title}}"], "%s or %s for {{title}}"), "{{title}} or {{title}} for book_title"],
    [(v) => v.contains("a", "x", /\d/, "{{title}} has {{%s}}"), "book_title has {{x}}"],
    [(v) => v.required("a", "", () => "needs {{title}}"), "needs book_title"],
  ])("leave alone what was filled into a message: %#", (report, message) => {
    const v = new Validator();
    report(v);
    const inner = novel({ validate: () => v });
    const results = [
      v,
      v.errorOrNil().translate(de),
      new Validator().merge(v),
      append(null, errors(v)),
      validate(inner),
    ];
    for (const result of results) {
      expect(validate(novel({ validate: () => result })).errors).toEqual({ a: [message] });
    }
  });

  test("keep the language of a helper's message", () => {
    const data = novel();
    const found = [requireOneOf(data, "title", "isbn"), requireFieldWhen(data, "isbn", "title", "")];
    const german = new Validator({ messages: de }).merge(found);
    const expected = lines(validate(novel({ validate: () => found }), { messages: de }));
    expect(expected[0]).toBe("genau eines der Felder „book_title“ oder „isbn13“ muss angegeben werden");
    for (const result of [german, errors(german), append(null, found).translate(de)]) {
      expect(lines(validate(novel({ validate: () => result })))).toEqual(expected);
    }
  });

  test("can come from fieldName and be joined by fieldJoin", () => {
    const data = { books: [untitled(), returning(new Error("x"))], skip: new Book() };
    const fieldName = (property, owner) =>
      property === "skip" ? "-" : owner instanceof Book ? property.toUpperCase() : property;
    expect(keys(validate(data, { fieldName, fieldJoin: bracketFieldJoin }))).toEqual(["books[0].TITLE", "books[1]"]);
    expect(keys(validate(data, { fieldName, fieldJoin: (path, field) => `${path.join("/")}#${field}` }))).toEqual([
      "books/0#TITLE",
      "books/1#",
    ]);
    expect([defaultFieldJoin([], ""), bracketFieldJoin([], ""), bracketFieldJoin([0, "a"], "1")]).toEqual([
      "",
      "",
      "[0].a[1]",
    ]);
  });
});

test("messages come from the option, then from the defaults", () => {
  onTestFinished(() => delete messages.requireValue);
  messages.requireValue = "is needed";
  const data = returning(append(requireField("a", ""), new Error("own")));
  expect(lines(validate(data))).toEqual(["a: is needed", "own"]);
  expect(lines(validate(data, { messages: de }))).toEqual(["a: ist erforderlich", "own"]);
});

describe("graphs", () => {
  const ladder = (levels, leaf) =>
    Array.from({ length: levels }).reduce((child) => ({ left: child, right: child }), leaf);
  const chain = (levels, leaf) => Array.from({ length: levels }).reduce((next) => ({ next }), leaf);

  test("a cycle ends", () => {
    const book = untitled();
    book.self = { book };
    expect(keys(validate(book))).toEqual(["title"]);
  });

  test("a shared object is reported at each path, and asked once", () => {
    const shared = { validate: vi.fn(() => new Error("x")) };
    expect(keys(validate({ a: shared, b: [shared] }))).toEqual(["a", "b.0"]);
    expect(shared.validate).toHaveBeenCalledTimes(1);
  });

  test("an object of a cycle is reported once, at its shortest path", () => {
    const book = untitled();
    book.shelf = { book };
    expect(keys(validate({ shelf: book.shelf, book }))).toEqual(["book.title"]);
  });

  test.each([
    [8, 4],
    [1000, 50],
  ])("one bad student of %d, in %d courses, is one error", async (studentCount, courseCount) => {
    const courses = Array.from({ length: courseCount }, () => ({ students: [] }));
    const students = Array.from({ length: studentCount }, (_, n) =>
      returning(n === 7 ? requireField("name", "") : null, {
        courses: [0, 1, 2].map((step) => courses[(n + step) % courseCount]),
      }),
    );
    for (const student of students) for (const course of student.courses) course.students.push(student);
    expect(keys(validate({ courses, students }))).toEqual(["students.7.name"]);
    expect(keys(await validateAsync(students[0]))).toEqual([expect.stringMatching(/^courses\.\d\.students\..*name$/)]);
  });

  test("a cycle may be longer than the call stack is deep", () => {
    const ring = Array.from({ length: 30_000 }, () => ({}));
    for (const [n, item] of ring.entries()) item.next = ring[(n + 1) % ring.length];
    ring[150].book = chain(150, untitled());
    expect(validate(ring).issues).toMatchObject([{ code: "requireValue", path: { 0: 150, length: 153 } }]);
    expect(validate(ring[0]).issues).toMatchObject([{ code: "tooDeep" }]);
  });

  test("methods run in the order of the data, before their object is read, until the error limit", () => {
    const calls = [];
    const loading = (name, child) => ({
      validate() {
        calls.push(name);
        this.child = child;
      },
    });
    expect(keys(validate([loading("a", loading("b", untitled())), loading("c")]))).toEqual(["0.child.child.title"]);
    validate([...Array.from({ length: 10_001 }, untitled), loading("late")]);
    expect(calls).toEqual(["a", "b", "c"]);
  });

  test("getters that never end are too deep", () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    expect(validate(endless()).issues).toMatchObject([{ code: "tooDeep" }]);
  });

  test("shared valid objects cost no exponential time", () => {
    expect(validate(ladder(40, new Book("A", "B")))).toBeNull();
    const root = untitled();
    root.friends = Array.from({ length: 40 }, () => ({ root }));
    for (const friend of root.friends) friend.friends = [...root.friends];
    expect(keys(validate(root))).toEqual(["title"]);
  });

  test("valid objects take little memory", () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const heapSizes = [];
    const probe = () => ({
      validate() {
        collectGarbage();
        heapSizes.push(process.memoryUsage().heapUsed);
      },
    });
    const rows = Array.from({ length: 50_000 }, () => ({ book: new Book("A", "B") }));
    expect(validate([probe(), rows, probe()])).toBeNull();
    expect((heapSizes[1] - heapSizes[0]) / rows.length).toBeLessThan(150);
  });

  test("repeats of tooDeep do not hide a later error", () => {
    const tooDeep = validate(chain(201, {}));
    const { issues } = validate([...Array.from({ length: 10_001 }, () => returning(tooDeep)), untitled()]);
    expect(issues.map((issue) => issue.code)).toEqual(["tooDeep", "requireValue"]);
  });

  test("shared invalid objects stop at the error limit", () => {
    const { issues } = validate(ladder(40, untitled()));
    expect([issues.length, issues.at(-1).code]).toEqual([10_001, "tooManyErrors"]);
  });

  test("long keys and messages stop at the limit of size", () => {
    const long = "k".repeat(90_000);
    let appended = null;
    for (let row = 0; row < 9000; row++) appended = appendFieldError(appended, `${long}${row}`, "is bad");
    const results = [
      appended,
      validate({ [long]: Array.from({ length: 9000 }, untitled) }),
      validate(Array(9000).fill(returning(new Error(long)))),
    ];
    for (const error of results) {
      expect(error.issues.at(-1).code).toBe("tooManyErrors");
      for (const reply of [error.errorJSON(), error.toHTML(), JSON.stringify(toProblem(error))]) {
        expect(reply.length).toBeLessThan(5_000_000);
      }
    }
  });

  test("nesting past 200 levels is one error", async () => {
    expect(validate(chain(200, { date: new Date() }))).toBeNull();
    for (const data of [chain(201, {}), chain(100_000, {}), ladder(300, {})]) {
      expect(validate(data).issues).toMatchObject([{ code: "tooDeep" }]);
      expect((await validateAsync(data)).issues).toMatchObject([{ code: "tooDeep" }]);
    }
  });

  test("a path is too deep even where a shorter one leads to the same object", () => {
    const shared = {};
    expect(validate([chain(200, shared), shared]).issues).toMatchObject([{ code: "tooDeep" }]);
  });

  test("validate(this) is a clear error", async () => {
    expect(() =>
      validate({
        a: {
          validate() {
            return validate(this);
          },
        },
      }),
    ).toThrow(/called validate\(this\)/);
    await expect(
      validateAsync({
        validate() {
          return validateAsync(this);
        },
      }),
    ).rejects.toThrow(/called validate\(this\)/);
    const late = {
      async validate() {
        await null;
        return validateAsync(this);
      },
    };
    await expect(validateAsync(late)).rejects.toThrow(/called validate\(this\)/);
  });

  test("concurrent runs may share an object", async () => {
    const shared = { validate: async () => null };
    const runs = Array.from({ length: 2000 }, (_, n) => validateAsync(n % 4 ? { shared } : shared));
    expect(new Set(await Promise.all(runs))).toEqual(new Set([null]));
  });
});

test("a proxy that throws on names it lacks is walked", () => {
  const get = (target, name) => (typeof name === "symbol" || name in target ? target[name] : JSON.parse("{"));
  expect(keys(validate({ book: new Proxy(untitled(), { get }) }))).toEqual(["book.title"]);
});
