import assert from "node:assert/strict";
import fc from "fast-check";
import { schema } from "fieldtally";
import { pickLocale } from "fieldtally/locales";
import { near } from "./arbitraries.js";

const Raw = schema((f) => f("a"));

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.stringMatching(/^[a-z&=]{1,4}$/),
    fc.array(tie("data"), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom("b", "c d", "__proto__", "ü"), tie("data"), { minKeys: 1, noNullPrototype: true }),
  ),
}));

function toEntries(name, value, dots) {
  if (typeof value === "string") return [[name, value]];
  return Object.entries(value).flatMap(([key, item]) =>
    toEntries(dots ? `${name}.${key}` : `${name}[${key}]`, item, !dots),
  );
}

export const requestProperties = {
  "form data nests as JSON does": fc.property(data, fc.boolean(), (value, dots) => {
    assert.equal(JSON.stringify(Raw.parse(new URLSearchParams(toEntries("a", value, dots)))), JSON.stringify(value));
  }),

  "Accept-Language picks only what it names, and never what it rules out": fc.property(
    near("de-AT, fr;q=0.8, en;q=0.1", "*;q=0.5, fr", "pt"),
    (header) => {
      const offered = { de: "de", fr: "fr", "pt-BR": "pt" };
      const picked = pickLocale(header, offered);
      assert.ok(picked === undefined || header.includes("*") || header.toLowerCase().includes(picked));
      if (!/(?:^|,)\s*de\s*(?:[,;]|$)/i.test(header)) assert.notEqual(pickLocale(`de;q=0,${header}`, offered), "de");
    },
  ),
};
