import { asValidationError, rule, schema, ValidationError, Validator } from "fieldtally";
import { expect, test, vi } from "vitest";

function failed(Class = Validator) {
  const v = new Class();
  v.len("name", "a", 3);
  v.email("email", "x", "<mine>");
  return v;
}

test("is a snapshot that renders as its validator did", async () => {
  const v = failed();
  const error = v.errorOrNil();
  const [text, html, json, issues] = [v.toString(), v.toHTML(), v.errorJSON(), structuredClone(v.issues)];
  v.append("name", "later").pop("email");
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: "ValidationError",
    message: text,
    issues,
    status: 400,
    statusCode: 400,
    expose: true,
  });
  expect([error.code(), error.toHTML(), error.errorJSON(), JSON.stringify({ errors: error.errors })]).toEqual([
    400,
    html,
    json,
    json,
  ]);
  const response = error.getResponse();
  expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
    400,
    "application/json",
    json,
  ]);
});

test("translate gives a new error, and keeps custom messages even after nesting", () => {
  const error = new Validator().sub("user", failed().append("x", "own")).merge(failed()).errorOrNil();
  const translated = error.translate({ lenLonger: "min. %d", email: "unused" }).translate({ email: "unused" });
  expect(translated.errors).toEqual({
    "user.name": ["min. 3"],
    "user.email": ["<mine>"],
    "user.x": ["own"],
    name: ["min. 3"],
    email: ["<mine>"],
  });
  expect(error.errors.name).toEqual(["must be longer than 3 characters"]);
});

test("can be rebuilt from issues that went through JSON", () => {
  const error = failed().errorOrNil();
  expect(new ValidationError(JSON.parse(JSON.stringify(error.issues))).errors).toEqual(error.errors);
});

test("asValidationError follows causes, and ends", () => {
  const error = failed().errorOrNil();
  expect(asValidationError(new Error("a", { cause: new Error("b", { cause: error }) }))).toBe(error);
  const loop = new Error("loop");
  loop.cause = loop;
  const hostile = {
    get cause() {
      throw loop;
    },
  };
  for (const other of [loop, hostile, null, "text", failed(), { name: "ValidationError", errors: {} }]) {
    expect(asValidationError(other)).toBeNull();
  }
});

test("asValidationError gives the error behind the very issues of Standard Schema, and behind nothing that holds them", async () => {
  const Age = schema({ age: rule.integer() });
  const libraryOptions = { labels: { age: "Age" } };
  for (const made of [Age, Age.refineAsync(async () => {})]) {
    const { issues } = await made["~standard"].validate({ age: "x" }, { libraryOptions });
    expect(issues).toStrictEqual([{ message: "must be a whole number", path: ["age"] }]);
    expect(asValidationError(issues).translate({ integer: "ganz" }).message).toBe("Age: ganz.");
    expect(asValidationError(issues)).toBe(asValidationError(issues));
    const holders = [
      [...issues],
      { issues },
      Object.assign(new Error("a"), { issues }),
      new Error("a", { cause: issues }),
    ];
    expect(holders.map(asValidationError)).toEqual([null, null, null, null]);
  }
});

test.each([
  ["bodySize", 413],
  ["bodyType", 415],
  ["bodySyntax", 400],
])("the code %s of a whole body is a %i", (code, status) => {
  const v = failed().append("", { code, message: "unread" });
  for (const error of [v.errorOrNil(), v.errorOrNil().translate({ [code]: "other" })]) {
    expect([error.code(), error.status, error.statusCode, error.getResponse().status]).toEqual(Array(4).fill(status));
  }
  expect([v.code(), new Validator().sub("part", v).code()]).toEqual([status, 400]);
});

test("errors and schemas of another copy of the package are understood", async () => {
  vi.resetModules();
  const copy = await import("fieldtally");
  const error = failed(copy.Validator).errorOrNil();
  expect(error).not.toBeInstanceOf(ValidationError);
  expect(asValidationError(error)).toBe(error);
  const { issues } = copy.schema({ a: copy.rule.required() })["~standard"].validate({});
  expect(asValidationError(issues).errors).toEqual({ a: ["must be set"] });
  const v = new Validator().sub("a", error).merge(failed(copy.Validator));
  v.field("b", {}).object(copy.schema((f) => ({ c: f("c").required() })));
  expect(Object.keys(v.errors)).toEqual(["a.name", "a.email", "name", "email", "b.c"]);
  expect(v.errorOrNil().translate({ email: "unused" }).errors["a.email"]).toEqual(["<mine>"]);
});
