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
  decimalPlaces: { max: 37 },
  above: { bound: 2024 },
  below: { bound: "2024" },
  timeSkipped: { timeZone: "Europe/Madrid" },
  timeRepeated: { timeZone: "Europe/Madrid" },
  emailCharacter: { character: "＿" },
  fileMinSize: { min: 37 },
  notNested: { parent: "A1" },
  bodySize: { max: 37 },
  bodyType: { unsupported: "text/csv" },
  bodySyntax: { format: "JSON" },
  requireLen: { length: 37 },
  requireMinLen: { min: 37 },
  requireMaxLen: { max: 37 },
  requireLenBetween: { min: 37, max: 48 },
  requireOneOf: { fields: ["A1", "B2"] },
  requireExactlyNOf: { count: 37, fields: ["A1", "B2"] },
  requireFieldWhen: { other: "A1", value: "B2" },
  allowFieldWhen: { other: "A1", value: "B2" },
};
const FORMATS = ["iban", "cardNumber", "postalCode", "countryCode", "currencyCode", "timeZone"];
const CODES = [
  ...FORMATS,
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

test.each([
  ["en", /1 decimal place$/, /2 decimal places$/, /5 decimal places$/],
  ["de", /1 Nachkommastelle /, /2 Nachkommastellen /, /5 Nachkommastellen /],
  ["pl", /1 miejsce /, /2 miejsca /, /5 miejsc /],
  ["ru", /1 знак /, /2 знака /, /5 знаков /],
  ["uk", /1 знак /, /2 знаки /, /5 знаків /],
  ["ar", /منزلة عشرية واحدة/, /منزلتين/, /5 منازل/],
])("%s counts decimal places at 1, 2 and 5", (name, ...forms) => {
  const texts = [1, 2, 5].map((max) => say(locales[name], "decimalPlaces", { max }));
  expect(texts).toEqual(forms.map((form) => expect.stringMatching(form)));
});

test.each(Object.entries(locales))("%s keeps the examples that a user must copy", (_, locale) => {
  expect(locale.dateTimePlus).toContain("%2B");
  expect(locale.listRows).toContain("rows[0][name]");
});

test("Korean puts no particle that depends on its sound after a param", () => {
  for (const [code, params] of Object.entries(PARAMS)) {
    const marked = Object.fromEntries(Object.keys(params).map((name) => [name, "§"]));
    expect(say(locales.ko, code, marked)).not.toMatch(/§’?[이가을를은는과와여으로]/);
  }
});

test.each([
  ["ru", "например"],
  ["uk", "наприклад"],
])("%s has a comma after «%s»", (name, phrase) => {
  const examples = CODES.map((code) => say(locales[name], code)).filter((text) => text.includes(phrase));
  expect(examples).not.toEqual([]);
  for (const text of examples) expect(text).toContain(`${phrase}, `);
});

describe("a fractional bound", () => {
  test.each(Object.entries(locales))("has the decimal mark of %s", (name, locale) => {
    const expected = ["ar", "en", "hi", "ja", "ko", "zh", "zhHant"].includes(name) ? "1.125" : "1,125";
    expect(locale.rangeHigher({ min: 1.125 })).toContain(expected);
    expect(locale.rangeLower({ max: "1.125" })).toContain(expected);
    expect(locale.above({ bound: 1.125 })).toContain(expected);
    expect(locale.below({ bound: "1.125" })).toContain(expected);
  });

  test.each([
    [-1234567.5, "-1234567,5"],
    [0.1 + 0.2, "0,30000000000000004"],
    [-1.5e-7, "-0,00000015"],
    [1e-7, "0,0000001"],
    [1.5e21, "1,5e+21"],
    [1234567, "1234567"],
    ["12345678901234567890.123456789012345678900", "12345678901234567890,123456789012345678900"],
  ])("%s is exact and not grouped", (min, expected) => {
    expect(de.rangeHigher({ min })).toBe(`muss mindestens ${expected} sein`);
  });

  test("is a number in params, whichever language words it", () => {
    const { error } = schema((f) => f("a").number().min(1.125)).check({ a: 1 });
    expect(error.translate(de).issues).toMatchObject([
      { message: "muss mindestens 1,125 sein", params: { min: 1.125 } },
    ]);
  });

  test.each([
    ["dateLater", { min: "2020-01-02T03:04:05.678Z" }],
    ["date", { layouts: ["01.2006"] }],
    ["include", { allowed: [1.5, "2.5"] }],
    ["exclude", { entry: 1.5 }],
    ["numberComma", { example: "1234.5" }],
    ["requireFieldWhen", { other: "1.5", value: "2.5" }],
  ])("is not seen in %s", (code, params) => {
    for (const value of Object.values(params).flat()) expect(de[code](params)).toContain(String(value));
  });
});

describe("a size", () => {
  const plain = (text) => text.replace(/\s/g, " ");

  test.each([
    [5_000_000, "5 MB"],
    [2 * 1024 ** 2, "2 MiB"],
    [1_500_000, "1.5 MB"],
    [2.5 * 1024 ** 3, "2.5 GiB"],
    [500 * 1024, "500 KiB"],
    [64_000, "64 kB"],
    [1_250_000, "1250 kB"],
    [10 ** 12, "1 TB"],
    [5_000_001, "5000001 bytes"],
    [500, "500 bytes"],
    [1, "1 byte"],
    [0, "0 bytes"],
    ["3000000000", "3 GB"],
  ])("of %j bytes is %s", (bytes, text) => {
    expect([en.fileSize({ max: bytes }), en.fileMinSize({ min: bytes }), en.bodySize({ max: bytes })]).toEqual([
      `must be at most ${text}`,
      `must be at least ${text}`,
      `the body must be at most ${text}`,
    ]);
  });

  test.each([
    ["de", "1,5 MB", "2 MiB", "22 Byte"],
    ["fr", "1,5 Mo", "2 Mio", "22 octets"],
    ["ru", "1,5 МБ", "2 МиБ", "22 байта"],
    ["zhHant", "1.5 MB", "2 MiB", "22 位元組"],
    ["pl", "1,5 MB", "2 MiB", "22 bajty"],
  ])("has the units of %s", (name, ...texts) => {
    const worded = [1_500_000, 2 * 1024 ** 2, 22].map((max) => plain(locales[name].fileSize({ max })));
    expect(worded).toEqual(texts.map((text) => expect.stringContaining(text)));
  });

  test.each(Object.entries(locales))("is never in bytes in %s where a unit states it", (_, locale) => {
    for (const code of ["fileSize", "fileMinSize", "bodySize"]) {
      const params = code === "fileMinSize" ? { min: 7_000_000 } : { max: 7_000_000 };
      expect(locale[code](params).match(/\d+/g)).toEqual(["7"]);
    }
  });

  test("stays in bytes in the default message and in params", () => {
    const Upload = schema((f) => f("a").file({ maxBytes: 1024 }));
    const { error } = Upload.check({ a: new Blob(["x".repeat(1025)]) });
    expect(error.errors.a).toEqual(["must be 1024 bytes or smaller"]);
    expect(error.translate(en).issues).toMatchObject([{ message: "must be at most 1 KiB", params: { max: 1024 } }]);
  });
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
