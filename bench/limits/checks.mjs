import assert from "node:assert/strict";
import { schema, Validator } from "../../dist/esm/index.js";
import { pickLocale } from "../../dist/esm/locales.js";
import { MAX_GROWTH, MAX_MS, received, scaling, time } from "./measure.mjs";

const plain = (names) => Object.fromEntries(names.split(" ").map((name) => [name, [name]]));

/** The steps that refuse long text unread, each with its arguments. */
const FORMATS = {
  ...plain("integer bigint hex octal number decimal boolean checkbox date dateTime email domain hostname url urlLocal"),
  ...plain("ipv4 ipv6 ip hexColor phone phoneInternational uuid"),
  range: ["range", 1, 5],
  min: ["min", 1],
  max: ["max", 5],
  above: ["above", 1],
  below: ["below", 5],
  include: ["include", ["x"]],
  exclude: ["exclude", ["x"]],
  "number with a locale": ["number", { locale: "de" }],
  "decimal with options": ["decimal", { locale: "de", places: 2, min: 1, max: 5 }],
  "email in ASCII": ["email", { ascii: true }],
  "date with a layout": ["date", "Jan _2 2006 15:04:05.999"],
  "date with several splits": ["date", "YYYYMDH"],
  "date with a zone": ["date", "YYYY-MM-DDTHH:mm", { timeZone: "Europe/Madrid" }],
  "date with a locale": ["date", "dddd D MMMM YYYY", { locale: "de" }],
};

/** The steps that read text of any length. */
const TEXTS = {
  ...plain("required present text trim line multiline lower upper utf8"),
  len: ["len", 1, 5],
  contains: ["contains", /[a-z]/],
  match: ["match", /^[a-z]+$/],
};

export function codeOf(value, [step, ...args]) {
  const v = new Validator();
  v.field("k", value)[step](...args);
  return v.issues[0]?.code;
}

const RUNS = [
  ...' a1.-_@:/\\"<(,;%[0üİ۴\n\u200b\xad\ud800',
  "\r\n",
  "a.",
  "a-",
  "1:",
  ".000",
  '""',
  "xn--",
  "[]",
  "[a]",
  "a,",
  "-a",
];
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
const LONG_TEXT = 40_000;
// Below this the clock says more than the code.
const MIN_SCAN_MS = 0.005;

const growthOf = ([short, long]) => long / Math.max(short, MIN_SCAN_MS);

/** A case that scans long runs of one character or piece, which is what makes a pattern backtrack. */
function runs(limit, scan, prepare = (text) => text) {
  return () => {
    let steepest = { growth: 0 };
    let slowest = 0;
    for (const run of RUNS) {
      for (const [before, after] of FRAMES) {
        const length = (limit - before.length - after.length) / run.length;
        const inputs = [length / 10, length].map((count) => prepare(received(before + run.repeat(count) + after)));
        const measure = (repeats) => inputs.map((input) => time(() => scan(input), repeats));
        const rough = measure(3);
        const ms = growthOf(rough) > MAX_GROWTH / 2 ? measure(20) : rough;
        slowest = Math.max(slowest, ms[1]);
        if (growthOf(ms) > steepest.growth) steepest = { growth: growthOf(ms), text: `${before}${run}…${after}` };
      }
    }
    const { growth, text } = steepest;
    return {
      figure: `10x the length takes at most ${growth.toFixed(1)}x (${JSON.stringify(text)}); slowest ${slowest.toFixed(2)} ms`,
      holds: growth < MAX_GROWTH && slowest < MAX_MS,
    };
  };
}

function hugeValues() {
  const texts = ["a", " ", "1"].map((char) => received(char.repeat(5e6)));
  const timings = Object.values(FORMATS).flatMap((check) =>
    texts.map((text) => time(() => assert.equal(codeOf(text, check), "lenShorter"))),
  );
  const slowest = Math.max(...timings);
  return { figure: `refused in ${slowest.toFixed(4)} ms`, holds: slowest < 1 };
}

function runsOf(checks, limitOf) {
  const cases = Object.entries(checks).map(([name, check]) => [
    `runs in ${name}`,
    runs(limitOf(name), (text) => codeOf(text, check)),
  ]);
  return Object.fromEntries(cases);
}

const Raw = schema((f) => f("a"));
const checkFile = (file) => codeOf(file, ["file", { types: ["image/*", ".csv"] }]);

export const checkCases = {
  "a 5 MB value in each format check": hugeValues,
  "a 1 MB value in all text checks": scaling(
    1e6,
    (length) => received("aü \r\n".repeat(length / 5)),
    (text) => Object.values(TEXTS).map((check) => codeOf(text, check)),
  ),
  "an upload whose type has 40,000 spaces": scaling(
    40_000,
    (count) => new File(["x"], "a", { type: `a${" ".repeat(count)}b` }),
    (file) => assert.equal(checkFile(file), "fileType"),
  ),
  ...runsOf(FORMATS, (name) => (name.startsWith("url") ? 16_384 : 1024)),
  ...runsOf(TEXTS, () => LONG_TEXT),
  "runs in a file's type and name": runs(LONG_TEXT, checkFile, (text) => new File(["x"], text, { type: text })),
  "runs in a form name": runs(LONG_TEXT, Raw.check, (text) => new URLSearchParams([[text, "1"]])),
  "runs in Accept-Language": runs(4096, (text) => pickLocale(text, { de: 1 })),
};
