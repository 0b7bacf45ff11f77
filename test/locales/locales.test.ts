import { messages, schema } from "fieldtally";
import * as entry from "fieldtally/locales";
import { describe, expect, test } from "vitest";

const { pickLocale, ...locales } = entry;
const { de, en, fr } = locales;

// What each message that has params must show of them.
const PARAMS = {
  lenLonger: { min: 37 },
  lenShorter: { max: 37 },
  contains: { characters: ["§", "$&"] },
  include: { allowed: ["A1", 37] },
  exclude: { entry: "{entry}" },
  numberComma: { example: "1234.5" },
  numberSeparators: { example: "1.234" },
  rangeHigher: { min: 2024 },
  rangeLower: { max: "2024" },
  date: { layouts: ["D.M.YYYY"] },
  dateLater: { min: "2020-01-02" },
  dateEarlier: { max: "2020-01-02" },
  urlScheme: { schemes: ["https"] },
  fileSize: { max: 37 },
  fileType: { types: ["image/*"] },
  listMin: { min: 37 },
  listMax: { max: 37 },
  tooDeep: { max: 200 },
  tooManyErrors: { max: 37 },
  requireLen: { length: 37 },
  requireMinLen: { min: 37 },
  requireMaxLen: { max: 37 },
  requireLenBetween: { min: 37, max: 48 },
  requireOneOf: { fields: ["A1", "B2"] },
  requireExactlyNOf: { count: 37, fields: ["A1", "B2"] },
  requireFieldWhen: { other: "A1", value: "B2" },
  allowFieldWhen: { other: "A1", value: "B2" },
};
const CODES = [
  ...new Set([...Object.keys(messages), ...Object.keys(PARAMS), "requireValue", "requireNotNil", "requireNotEmpty"]),
].sort();
const say = (locale, code, params = PARAMS[code]) => (params ? locale[code](params) : locale[code]);

test.each(Object.entries(locales))("%s has every message, with its params", (name, locale) => {
  expect(Object.keys(locale).sort()).toEqual(CODES);
  for (const code of CODES) {
    const text = say(locale, code);
    expect(text).toMatch(/^\S.*\S$/);
    expect(text).not.toMatch(/undefined|%[ds]/);
    for (const value of Object.values(PARAMS[code] ?? {}).flat()) expect(text).toContain(String(value));
    if (name !== "en") expect(text).not.toBe(say(en, code));
  }
});

test.each([
  ["en", /1 character long/, /2 characters/, /5 characters/, /21 characters/],
  ["pl", /1 znak$/, /2 znaki$/, /5 znaków$/, /21 znaków$/],
  ["ru", /1 символ$/, /2 символа$/, /5 символов$/, /21 символ$/],
  ["uk", /1 символ$/, /2 символи$/, /5 символів$/, /21 символ$/],
  ["ar", /حرف واحد/, /حرفين/, /5 أحرف/, /21 حرفًا/],
])("%s has the right plurals at 1, 2, 5 and 21", (name, ...forms) => {
  const expected = forms.map((form) => expect.stringMatching(form));
  expect([1, 2, 5, 21].map((min) => say(locales[name], "lenLonger", { min }))).toEqual(expected);
  expect([1, 2, 5, 21].map((max) => say(locales[name], "lenShorter", { max }))).toEqual(expected);
});

test("lists and bounds are worded by the language", () => {
  const Plan = schema((f) => [f("a").include(["free", "team", "pro"]), f("b").len(3), f("c").include([])]);
  const input = { a: "x", b: "x", c: "x" };
  expect(Plan.check(input, { messages: en }).errors).toEqual({
    a: ["must be ‘free’, ‘team’, or ‘pro’"],
    b: ["must be at least 3 characters long"],
    c: ["must be ‘’"],
  });
  expect(Plan.check(input).error.translate(de).errors.a).toEqual(["muss „free“, „team“ oder „pro“ sein"]);
});

test("concurrent checks in different languages do not mix", async () => {
  const Slow = schema(async (f) => {
    await new Promise((resolve) => setTimeout(resolve, f("wait").integer().value));
    return f("a").required();
  });
  const results = await Promise.all([
    Slow.check({ wait: 5 }, { messages: de }),
    Slow.check({ wait: 0 }, { messages: fr }),
    Slow.check({ wait: 2 }),
  ]);
  expect(results.map((result) => result.errors.a[0])).toEqual([
    "muss angegeben werden",
    "est obligatoire",
    "must be set",
  ]);
});

describe("pickLocale", () => {
  const offered = Object.fromEntries(["de", "fr", "pt", "pt-BR", "zh-Hans"].map((name) => [name, name]));

  test.each([
    ["de", "de"],
    ["DE-at", "de"],
    ["fr, de", "fr"],
    ["en, de;q=0.5, fr ; Q=0.8", "fr"],
    ["de-AT, fr;q=0.9, de;q=0.8", "de"],
    ["pt-br-x-y", "pt-BR"],
    ["pt-PT", "pt"],
    ["pt-419", "pt"],
    ["fr;q=1.000, de", "fr"],
    ["fr;q=1, de", "fr"],
    ["!de, fr", "fr"],
    ["pt-BR;q=0, pt-BR-x, pt;q=0.5", "pt"],
    ["pt;q=0.5, pt-BR;q=0, pt-BR-x", "pt"],
    [`${"en,".repeat(2000)}de,en`, undefined],
    ["pt", "pt"],
    ["zh", "zh-Hans"],
    ["pt;q=0, pt-BR;q=0.1", "pt-BR"],
    ["de-AT;q=0, de", "de"],
    ["de-AT, de;q=0, fr;q=0.001", "fr"],
    ["*", "de"],
    ["*, de;q=0.5", "fr"],
    ["de;q=0.000, *;q=0.1", "fr"],
    [",, de;q=2, pt;q=x, fr;q=1.0", "fr"],
    [`${"en,".repeat(1364)}  de;q=0`, undefined],
    ...["", null, undefined, 5, "en", "den", "de;q=0", "de-AT;q=0", "*;q=0", "zh-Hant", "constructor", "__proto__"].map(
      (header) => [header, undefined],
    ),
  ])("%#: picks the right one", (header, expected) => {
    expect(pickLocale(header, offered)).toBe(expected);
  });
});
