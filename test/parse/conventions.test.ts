import { Validator } from "fieldtally";
import { describe, expect, test } from "vitest";
import { FORMAT_CHECKS, PARSING_CHECKS, TEXT_CHECKS } from "../support/checks.js";
import { emptyFileInput, run } from "../support/table.js";

describe.each(Object.entries(PARSING_CHECKS))("%s", (check, [args, good]) => {
  test("takes absent input as valid", () => {
    for (const input of [undefined, null, "", emptyFileInput(), new File([], "undefined")]) {
      expect(run(check, input, ...args)).toMatchObject({ value: undefined, messages: [] });
    }
  });

  test("does not coerce another type", () => {
    for (const input of [[good], { toString: () => good }, new String(good), Symbol("x"), () => good, NaN]) {
      const { value, messages } = run(check, input, ...args);
      expect([value, messages.length]).toEqual([undefined, 1]);
    }
  });

  test("takes a custom message and keeps its code", () => {
    const { code } = run(check, [good], ...args).issue;
    expect(run(check, [good], ...args, "100% wrong").issue).toMatchObject({ code, message: "100% wrong" });
  });
});

describe.each(Object.entries(FORMAT_CHECKS))("%s", (check, [args, good]) => {
  test("ignores what pasting leaves at the ends", () => {
    const padding = " \t\r\n\xa0\x85\ufeff\u200b\u200d\u200e\u200f\u202a\u202c\u2060\u2066\u2069\u061c\u3000";
    const { value } = run(check, good, ...args);
    expect(value).toBeDefined();
    expect(run(check, padding + good + padding, ...args).value).toEqual(value);
    expect(run(check, padding, ...args)).toMatchObject({ value: undefined, messages: [] });
  });

  test("refuses text past its limit, and not before", () => {
    const max = check.startsWith("url") ? 16_384 : 1024;
    expect(run(check, good.padEnd(max), ...args).messages).toEqual([]);
    expect(run(check, good.padEnd(max + 1), ...args).issue).toMatchObject({ code: "lenShorter", params: { max } });
  });
});

test.each(Object.entries(TEXT_CHECKS))("%s takes blank text as a value", (check, [args]) => {
  expect(run(check, "  ", ...args).value).toBe(check === "len" ? 2 : "  ");
});

test.each([
  ["len", [NaN]],
  ["len", [1, NaN]],
  ["len", [1, "too short"]],
  ["range", [NaN, 5]],
  ["range", [1, NaN]],
  ["min", [NaN]],
  ["min", [undefined]],
  ["max", [null]],
  ["max", ["5"]],
  ["max", [new Date(NaN)]],
  ["file", [{ maxBytes: NaN }]],
  ["file", [{ types: ["image/*", "pdf"] }]],
  ["file", [{ types: "image/*" }]],
  ["file", [{ types: [5] }]],
  ["file", [{ types: [".csv .txt"] }]],
  ["file", [{ minBytes: "1" }]],
  ["above", [NaN]],
  ["below", ["5"]],
  ["below", [new Date(0)]],
  ["decimal", [{ places: -1 }]],
  ["decimal", [{ places: 1.5 }]],
  ["decimal", [{ places: "2" }]],
  ["decimal", [{ places: 101 }]],
  ["decimal", [{ min: "1,5" }]],
  ["decimal", [{ min: Infinity }]],
  ["decimal", [{ max: NaN }]],
  ["decimal", [{ locale: "xx" }]],
  ["decimal", [2]],
  ["email", [{ ascii: "yes" }]],
  ["email", [{ message: 5 }]],
  ["ipv4", [true]],
  ["url", [{ schemes: "https" }]],
  ["url", [["https"]]],
  ["urlLocal", [{ schemes: [443] }]],
  ["include", [["a"], { sanitize: 5 }]],
  ["exclude", [["a"], { sanitize: [String, "trim"] }]],
  ["match", ["[a-z]"]],
  ["contains", ["abc"]],
  ["include", ["abc"]],
  ["integer", [{ locale: "not a locale" }]],
  ["number", [{ locale: "xx" }]],
  ["date", ["YYY"]],
  ["date", ["yyyy-mm-dd"]],
  ["date", ["YYYY-MM-DD 00:00"]],
  ["date", ["2006-002"]],
  ["date", [""]],
  ["date", [5]],
  ["date", [[]]],
  ["date", [undefined, 5]],
  ["date", [undefined, { message: 5 }]],
  ["date", [["YYYY", "Q"]]],
])("%s(%o) is a programmer's mistake, whatever the value", (check, args) => {
  for (const value of [undefined, "5", 5]) {
    expect(() => new Validator()[check]("k", value, ...args)).toThrow(TypeError);
    expect(() => new Validator().field("k", value)[check](...args)).toThrow(/^fieldtally: /);
  }
});

test("a mistake's message names it", () => {
  const v = new Validator();
  expect(() => v.date("k", "", "YYYY-mmm")).toThrow('unknown token "mmm" in the date layout "YYYY-mmm"');
  expect(() => v.date("k", "", "--")).toThrow('unknown date layout "--"');
  expect(() => v.number("k", "", { locale: "xx" })).toThrow('unknown locale "xx"');
});

test("answers stay right past the number of layouts that are cached", () => {
  const days = Array.from({ length: 250 }, (_, n) => run("date", `${"-".repeat(n)}2024`, `${"-".repeat(n)}YYYY`).value);
  expect(days).toEqual(Array(250).fill(new Date("2024-01-01")));
});

test.each([
  ["include", [["a"], { sanitize: false }], "a"],
  ["number", [{ locale: ["de", "en"] }], "1,5"],
  ["ip", [{ zone: 1 }], "fe80::1%eth0"],
  ["url", [{ schemes: null }], "example.com"],
  ["email", [null], "ada@example.com"],
  ["len", [1n, 5n], "abc"],
  ["date", [undefined, { locale: null }], "2024-01-31"],
  ["date", [[["YYYY", "YY"], "MM/YYYY"]], "2024"],
])("%s(%o) is no mistake", (check, args, good) => {
  expect(run(check, good, ...args).messages).toEqual([]);
});

test("a bigint bound of len counts code points, and is text in params", () => {
  expect(run("len", "😀😀", 3n).issue).toMatchObject({ code: "lenLonger", params: { min: "3" } });
  expect(run("len", "abc", 1, 2n).issue).toMatchObject({ code: "lenShorter", params: { max: "2" } });
});
