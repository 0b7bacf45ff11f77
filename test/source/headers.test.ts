import { getRequestListener } from "@hono/node-server";
import { rule, schema, Validator } from "fieldtally";
import { compile } from "fieldtally/compile";
import { expect, test } from "vitest";
import { listen } from "../support/listen.js";

const Meta = schema({ "X-Api-Key": rule.required().line(), "x-retries": rule.integer().default(0) });

test.each([Meta, compile(Meta), Meta.strict(), compile(Meta.strict())])("names match in any case: %#", (made) => {
  expect(made.parse(new Headers({ "x-API-key": "k", "X-Retries": "2" }))).toEqual({ "X-Api-Key": "k", "x-retries": 2 });
  expect(made.check(new Headers()).errors).toEqual({ "X-Api-Key": ["must be set"] });
});

test("they are a source for functions, validators, nested objects and records", () => {
  const headers = new Headers({ "X-Api-Key": "k", "a.b": "1" });
  expect(schema((f) => [f("X-API-KEY").text(), f("x-api-key").text(), f("A.B").integer()]).parse(headers)).toEqual([
    "k",
    "k",
    1,
  ]);
  expect(new Validator().from(headers)("X-Api-Key").text().value).toBe("k");
  expect(schema({ headers: Meta }).parse({ headers }).headers["X-Api-Key"]).toBe("k");
  expect(schema(rule.record(rule.text())).parse(headers)).toEqual({ "a.b": "1", "x-api-key": "k" });
  expect(Object.keys(Meta.strict().check(headers).errors)).toEqual(["a.b"]);
});

test("a repeated header is one text, and its own methods are no headers", () => {
  const headers = new Headers(
    ["a", "b"].flatMap((value) => [
      ["accept", value],
      ["set-cookie", value],
    ]),
  );
  const Repeats = schema({ accept: rule.list(rule.trim(), { split: "," }), "set-cookie": rule.text(), get: rule });
  expect(Repeats.parse(headers)).toEqual({ accept: ["a", "b"], "set-cookie": "a, b" });
});

test("those of a real request are read", async () => {
  const url = await listen(
    getRequestListener((request) => Response.json(Meta.check(request.headers)), { overrideGlobalObjects: false }),
  );
  const response = await fetch(url, { headers: { "x-api-key": "k" } });
  expect(await response.json()).toEqual({ ok: true, value: { "X-Api-Key": "k", "x-retries": 0 } });
});

test("what only claims to be Headers is no object", () => {
  expect(Meta.check({ [Symbol.toStringTag]: "Headers" }).errors).toEqual({ "": ["must be an object"] });
});
