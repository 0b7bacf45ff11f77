import fc from "fast-check";
import { Validator } from "fieldtally";
import { toResponse } from "fieldtally/http";
import * as locales from "fieldtally/locales";
import { de, pickLocale, zh, zhHant } from "fieldtally/locales";
import { expect, onTestFinished, test, vi } from "vitest";

const pick = (header, names) => pickLocale(header, Object.fromEntries(names.map((name) => [name, name])));

test.each([
  // The likely script.
  ["zh-TW,zh;q=0.9", "zh-Hans zh-Hant", "zh-Hant"],
  ["zh-HK,zh;q=0.9", "zh zh-TW", "zh-TW"],
  ["zh-MO", "zh-CN zh-Hant", "zh-Hant"],
  ["zh-HK", "zh-TW zh-Hant", "zh-Hant"],
  ["zh-Hant", "zh zh-TW", "zh-TW"],
  ["zh-Hant-TW", "zh-HK zh-TW", "zh-TW"],
  ["zh-Hans-HK", "zh-HK zh", "zh"],
  ["zh-SG", "zh-Hant zh", "zh"],
  ["zh", "zh-Hant zh-Hans", "zh-Hans"],
  ["zh", "zh-Hans zh", "zh"],
  ["zh-TW-x-a", "zh-Hans zh-Hant", "zh-Hant"],
  ["sr", "sr-Latn sr-Cyrl", "sr-Cyrl"],
  ["sr-Latn-RS", "sr sr-Latn", "sr-Latn"],
  ["sr-ME", "sr sr-Latn", "sr-Latn"],
  ["pa-PK", "pa pa-Arab", "pa-Arab"],
  // The name of a variable.
  ["zh-TW,zh;q=0.9", "zh zhHant", "zhHant"],
  ["zh-CN", "zhHant zh", "zh"],
  ["zh-HK", "zhHantTW zhHantHK", "zhHantHK"],
  ["pt-BR", "pt ptBR", "ptBR"],
  // Another script.
  ["zh-TW,en;q=0.5", "zh-Hans en", "en"],
  ["sr-Latn,en;q=0.5", "sr-Cyrl en", "en"],
  ["zh-TW,en;q=0.5", "en zh", "zh"],
  ["zh,en;q=0.5", "en zh-Hant", "zh-Hant"],
  ["zh-TW,zh;q=0.9,en;q=0.8", "en zh-Hans", "zh-Hans"],
  // Another region.
  ["en-GB,de;q=0.5", "de en-US", "en-US"],
  ["en-GB,de;q=0.9,en;q=0.8", "de en-US", "en-US"],
  ["en-GB", "en-US en", "en"],
  ["en-GB", "en-US en en-GB", "en-GB"],
  ["pt-PT,es;q=0.5", "es pt-BR", "pt-BR"],
  // Other codes for one language.
  ["no,en;q=0.5", "en nn nb", "nb"],
  ["nb-NO,en;q=0.5", "en no", "no"],
  ["no", "nb no", "no"],
  ["nb", "no nb", "nb"],
  ["nn,en;q=0.5", "en no", "no"],
  ["no,en;q=0.5", "en nn", "nn"],
  ["iw-IL", "en he", "he"],
  ["he", "en iw", "iw"],
  ["in", "en id", "id"],
  ["tl", "en fil", "fil"],
  ["sh", "sr sr-Latn", "sr-Latn"],
  // The header's own weights.
  ["en-GB,de;q=0.9,en-US;q=0.8", "en-US de", "de"],
  ["en-GB,en-US;q=0.9", "en-AU en-US", "en-US"],
  ["pt,fr;q=0.5,pt-BR;q=0.1", "pt-BR fr", "fr"],
  ["zh-HK,zh-TW;q=0.9,zh;q=0.8", "zh zh-TW", "zh-TW"],
  ["nn,en;q=0.9,nb;q=0.1", "nb en", "en"],
  ["en-GB,en-US;q=0", "en-US", undefined],
  ["en-GB,en;q=0", "en-US", undefined],
  ["zh-HK,zh-Hant;q=0", "zh-TW", undefined],
  ["iw;q=0,*", "he en", "en"],
  ["no,nb;q=0", "nb", undefined],
  // Tags that name no language.
  ["und", "en", undefined],
  ["und-TW", "zh-Hant", undefined],
  ["en", "und", undefined],
  ["qaa-DE", "de qaa", "qaa"],
  ["x-pirate", "en x-pirate", "x-pirate"],
  ["a,en-a,i-klingon", "pt_BR - en-US", "en-US"],
])("%s among %s is %s", (header, offered, expected) => {
  expect(pick(header, offered.split(" "))).toBe(expected);
});

test("the handlers choose in the same way", () => {
  const v = new Validator();
  v.required("k", "");
  const request = new Request("http://localhost/", { headers: { "accept-language": "zh-SG,de;q=0.5" } });
  const response = toResponse(v.errorOrNil(), request, { locales: { de, "zh-CN": zh } });
  expect(response.headers.get("content-language")).toBe("zh-CN");
});

test.each(["zh-TW", "zh-HK,zh;q=0.9", "zh-Hant"])("%s gets zhHant under that name", (header) => {
  expect(pickLocale(header, { zh, zhHant })).toBe(zhHant);
  expect(pickLocale(header, locales)).toBe(zhHant);
});

test("the handlers name zhHant by its tag", async () => {
  const v = new Validator();
  v.required("k", "");
  const request = new Request("http://localhost/", { headers: { "accept-language": "zh-TW" } });
  const response = toResponse(v.errorOrNil(), request, { locales: { zh, zhHant } });
  expect(await response.json()).toEqual({ errors: { k: [zhHant.required] } });
  expect(response.headers.get("content-language")).toBe("zh-Hant");
});

test("a long header makes few look-ups, and is still read to its end", () => {
  const maximize = vi.spyOn(Intl.Locale.prototype, "maximize");
  onTestFinished(() => maximize.mockRestore());
  const ranges = Array.from({ length: 500 }, (_, index) => `fr-${100 + index}`);
  expect(pick(`${ranges},de-AT`, ["de"])).toBe("de");
  expect(maximize.mock.calls.length).toBeLessThan(40);
});

test("tags match by their text where there is no Intl.Locale", () => {
  vi.stubGlobal("Intl", {});
  onTestFinished(() => vi.unstubAllGlobals());
  expect(pick("de-AT", ["en", "de"])).toBe("de");
});

test.each([[undefined], [null], ["de"]])("%j is no set of locales", (locales) => {
  expect(() => pickLocale("de", locales)).toThrow(/takes its locales as an object/);
});

const SEEDED = { seed: 1, numRuns: 500 };

test("any tag finds itself, however it is formed", () => {
  const subtag = fc.oneof(fc.stringMatching(/^[a-z]{1,8}$/), fc.constantFrom("zh", "no", "nb", "und", "Hant", "TW"));
  const tag = fc.array(subtag, { minLength: 1, maxLength: 4 }).map((subtags) => subtags.join("-"));
  const findsItself = fc.property(tag, fc.array(fc.oneof(tag, fc.string())), (wanted, others) => {
    expect(pick(wanted, [...others, wanted]).toLowerCase()).toBe(wanted.toLowerCase());
  });
  fc.assert(findsItself, SEEDED);
});

test("the first range wins wherever its language is offered in its script", () => {
  const WRITINGS = [
    ["en", "en-GB", "en-US"],
    ["zh", "zh-CN", "zh-Hans", "zh-SG"],
    ["zh-TW", "zh-HK", "zh-Hant"],
    ["sr", "sr-RS", "sr-Cyrl"],
    ["sr-Latn", "sr-ME"],
    ["no", "nb", "nb-NO"],
    ["he", "iw", "he-IL"],
  ];
  const tag = fc.constantFrom(...WRITINGS.flat());
  const firstWins = fc.property(tag, fc.array(tag, { minLength: 1 }), (wanted, offered) => {
    const readable = WRITINGS.find((tags) => tags.includes(wanted));
    fc.pre(offered.some((name) => readable.includes(name)));
    expect(readable).toContain(pick(`${wanted},de;q=0.9`, ["de", ...offered]));
  });
  fc.assert(firstWins, SEEDED);
});
