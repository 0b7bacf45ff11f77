// npm run bench:limits. Shows that hostile input is cheap, in a heap of 512 MB, and fails where it is not.
import assert from "node:assert/strict";
import { validate } from "../dist/esm/deep.js";
import { schema, Validator } from "../dist/esm/index.js";
import { pickLocale } from "../dist/esm/locales.js";

const ARGS = { range: [1, 5], min: [1], max: [5], include: [["x"]], exclude: [["x"]] };
const FORMATS =
  "range min max include exclude integer bigint hex octal number boolean date dateTime email domain hostname url urlLocal ipv4 ipv6 ip hexColor phone phoneInternational uuid".split(
    " ",
  );

/** The fastest of several runs, in ms. */
function time(work, runs = 5) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

function report(what, figure, holds) {
  console.log(`${holds ? "ok  " : "FAIL"} ${what}: ${figure}`);
  if (!holds) process.exitCode = 1;
}

function check(name, text, args = ARGS[name] ?? []) {
  const v = new Validator();
  v[name]("k", text, ...args);
  return v.issues[0]?.code;
}

// JSON.parse gives flat strings, as a request does.
const flat = (text) => JSON.parse(JSON.stringify(text));

const huge = ["a", " ", "1"].map((char) => flat(char.repeat(5e6)));
const slowest = Math.max(
  ...FORMATS.flatMap((name) => huge.map((text) => time(() => assert.equal(check(name, text), "lenShorter")))),
);
report("5 MB value, slowest format check", `${slowest.toFixed(4)} ms`, slowest < 1);

// Four times the length costs four times as much where the work is linear, and sixteen where it is quadratic.
const RUNS = [...' a1.-_@:/\\"<(,%[0ü\u200b\xad', "a.", "a-", "1:", ".000", '""', "xn--", "[]", "[a]", "a,", "-a"];
const FRAMES = [
  ["", ""],
  ["", "!"],
  ["a", "a"],
  ["", "@a.co"],
  ["a@", "!"],
  ['"', ">"],
  ["http://", "!"],
  ["http://a.co/", "\\"],
  ["1", "x"],
  ["a._", ".b"],
  ["2024-01-01T00:00:00.", "x"],
];
const Raw = schema((f) => f("a"));
const SCANS = [
  ...FORMATS.map((name) => [name, name.startsWith("url") ? 16_384 : 1024, (text) => check(name, text)]),
  ["number with a locale", 1024, (text) => check("number", text, [{ locale: "de" }])],
  ["date with a layout", 1024, (text) => check("date", text, ["Jan _2 2006 15:04:05.999"])],
  ["required", 16_384, (text) => check("required", text)],
  ["form name", 16_384, (text) => Raw.check(new URLSearchParams([[text, "1"]]))],
  ["Accept-Language", 4096, (text) => pickLocale(text, { de: 1 })],
];
let steepest = { growth: 0 };
let longest = 0;
for (const [name, limit, scan] of SCANS) {
  for (const run of RUNS) {
    for (const [before, after] of FRAMES) {
      const [short, long] = [limit / 4, limit].map((length) =>
        flat(before + run.repeat((length - 32) / run.length) + after),
      );
      const measure = (runs) => [time(() => scan(short), runs), time(() => scan(long), runs)];
      let [shortMs, longMs] = measure(3);
      if (longMs > 5 * shortMs) [shortMs, longMs] = measure(200);
      longest = Math.max(longest, longMs);
      // Below 5 µs the clock says more than the code.
      const growth = longMs / Math.max(shortMs, 0.005);
      if (growth > steepest.growth) steepest = { growth, name, text: JSON.stringify(`${before}${run}…${after}`) };
    }
  }
}
report(
  "runs of one character, 4x the length",
  `at most ${steepest.growth.toFixed(1)}x the time (${steepest.name}, ${steepest.text}); slowest ${longest.toFixed(2)} ms`,
  steepest.growth < 8,
);

const Rows = schema((f) =>
  f("rows").list((row) =>
    row.object((f) => ({ sku: f("sku").required().len(1, 20), qty: f("qty").required().integer() })),
  ),
);
const SOURCES = {
  JSON: (count, qty) => ({ rows: Array.from({ length: count }, (_, n) => ({ sku: `S${n}`, qty })) }),
  form: (count, qty) =>
    new URLSearchParams(
      Array.from({ length: count }, (_, n) => `rows[${n}].sku=S${n}&rows[${n}].qty=${qty}`).join("&"),
    ),
};
for (const [name, make] of Object.entries(SOURCES)) {
  const [few, many] = [20_000, 200_000].map((count) => {
    const input = make(count, 1);
    // The same number of rows either way, so that both timings hold their share of garbage collection.
    const repeats = 200_000 / count;
    return (
      time(() => {
        for (let n = 0; n < repeats; n++) assert.equal(Rows.parse(input).length, count);
      }, 3) / repeats
    );
  });
  report(
    `20,000 and 200,000 rows of ${name}`,
    `${few.toFixed(0)} and ${many.toFixed(0)} ms, ${(many / few).toFixed(1)}x`,
    many < 25 * few,
  );
}

function reportCodes(what, run, count, last) {
  let issues;
  const ms = time(() => ({ issues } = run()), 3);
  report(
    what,
    `${issues.length} issues, the last ${issues.at(-1).code}, in ${ms.toFixed(1)} ms`,
    issues.length === count && issues.at(-1).code === last,
  );
}

const badRows = SOURCES.JSON(200_000, "x");
reportCodes("200,000 bad rows", () => Rows.check(badRows), 10_001, "tooManyErrors");

const Tree = schema((f) => ({ a: f("a").object(Tree), rows: f("rows").list((row) => row.integer()) }));
const nest = (levels, inner) => JSON.parse(`${'{"a":'.repeat(levels)}${JSON.stringify(inner)}${"}".repeat(levels)}`);
const deep = nest(100_000, {});
const deepName = new URLSearchParams([[`a${"[a]".repeat(100_000)}`, "1"]]);
const deepAndBad = nest(199, { rows: Array(20_000).fill("x") });
reportCodes("100,000 levels of JSON", () => Tree.check(deep), 1, "tooDeep");
reportCodes("100,000 levels in a form name", () => Tree.check(deepName), 1, "tooDeep");
reportCodes("100,000 levels under validate()", () => validate(deep), 1, "tooDeep");
reportCodes("20,000 bad rows at level 200", () => Tree.check(deepAndBad), 10_001, "tooManyErrors");

function heapAfter(from, to) {
  for (let n = from; n < to; n++) {
    const letters = String(n).replace(/\d/g, (digit) => "abcdefghij"[digit]);
    check("date", "x", [`YYYY[${letters}]`]);
    check("number", "1", [{ locale: `de-x-${letters}` }]);
  }
  // V8 keeps compiled patterns through two collections.
  for (let n = 0; n < 3; n++) gc();
  return process.memoryUsage().heapUsed / 1e6;
}
const heapBefore = heapAfter(0, 1000);
const grown = heapAfter(1000, 21_000) - heapBefore;
report("20,000 more layouts and locales", `the heap grew by ${Math.max(grown, 0).toFixed(1)} MB`, grown < 3);
