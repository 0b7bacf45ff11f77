import { pickLocale } from "../../dist/esm/locales.js";
import { codeOf } from "./checks.mjs";

const MAX_GROWTH_MB = 3;
const ZONE = "America/Argentina/Buenos_Aires";

const lettersOf = (n) => String(n).replace(/\d/g, (digit) => "abcdefghij"[digit]);

/** A zone's name may be in any case, so one zone has millions of names. */
function spellingOf(n) {
  let bit = 0;
  return ZONE.toLowerCase().replace(/[a-z]/g, (letter) => ((n >> bit++) & 1 ? letter.toUpperCase() : letter));
}

/** A case that calls `use` with ever new numbers. */
function bounded(count, use) {
  function heapAfter(from, to) {
    for (let n = from; n < to; n++) use(n);
    // V8 keeps compiled patterns through two collections.
    for (let n = 0; n < 3; n++) gc();
    return process.memoryUsage().heapUsed / 1e6;
  }
  return () => {
    const before = heapAfter(0, 200);
    const grown = heapAfter(200, 200 + count) - before;
    return { figure: `the heap grew by ${Math.max(grown, 0).toFixed(1)} MB`, holds: grown < MAX_GROWTH_MB };
  };
}

export const cacheCases = {
  "the cache of 20,000 layouts": bounded(20_000, (n) => codeOf("x", ["date", `YYYY[${lettersOf(n)}]`])),
  "the cache of 20,000 number locales": bounded(20_000, (n) =>
    codeOf("1", ["number", { locale: `de-x-${lettersOf(n)}` }]),
  ),
  "the cache of 2,000 date locales": bounded(2000, (n) =>
    codeOf("Mai", ["date", "MMMM", { locale: `de-x-${lettersOf(n)}` }]),
  ),
  "the cache of 20,000 time zones": bounded(20_000, (n) =>
    codeOf("2024-01-31", ["date", undefined, { timeZone: spellingOf(n) }]),
  ),
  "the cache of 20,000 language tags": bounded(20_000, (n) => pickLocale(`de-${lettersOf(n)}`, { de: 1 })),
};
