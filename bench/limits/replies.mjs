import { toProblem } from "../../dist/esm/http.js";
import { rule, schema } from "../../dist/esm/index.js";
import * as exported from "../../dist/esm/locales.js";
import { badItems, MAX_MS, nested, received, scaling, time, times } from "./measure.mjs";

const MAX_BYTES = 5e6;
const LOCALES = Object.entries(exported).filter(([, locale]) => typeof locale === "object");
const FORMATS = {
  JSON: (error) => error.errorJSON(),
  problem: (error) => JSON.stringify(toProblem(error)),
  HTML: (error) => error.toHTML(),
  text: (error) => error.message,
};

const sizesOf = (error) =>
  Object.entries(FORMATS).map(([format, render]) => ({ format, bytes: Buffer.byteLength(render(error)) }));
const inMegabytes = ({ format, bytes }) => `${format} ${(bytes / 1e6).toFixed(1)} MB`;

/** A case that checks an input and renders its errors in every format, and then weighs them in every language too. */
function replies(Schema, size, make) {
  const answer = scaling(size, make, (input) => sizesOf(Schema.check(input).error));
  return () => {
    const { figure, holds } = answer();
    const { error } = Schema.check(make(size));
    const sizes = sizesOf(error);
    let slowest = 0;
    for (const [language, locale] of LOCALES) {
      const weigh = () =>
        sizes.push(
          ...sizesOf(error.translate(locale)).map(({ format, bytes }) => ({ format: `${language} ${format}`, bytes })),
        );
      slowest = Math.max(slowest, time(weigh, 1));
    }
    const largest = sizes.reduce((a, b) => (b.bytes > a.bytes ? b : a));
    return {
      figure: `${figure}; ${sizesOf(error).map(inMegabytes).join(", ")}; largest ${inMegabytes(largest)}`,
      holds: holds && slowest < MAX_MS && largest.bytes < MAX_BYTES,
    };
  };
}

const Lists = schema(rule.record(rule.list(rule.integer())));
const Dates = schema(rule.record(rule.dateTime()));
const choices = (entry) => schema(rule.list(rule.include(times(400, entry))));
const Tree = schema((f) => ({ a: f("a").object(Tree), rows: f("rows").list((row) => row.integer()) }));

const CHARACTERS = { ASCII: "k", bracket: "[", markup: "&", "non-ASCII": "€", "control-character": "\x1b" };

function keyCases([kind, char]) {
  const longKey = (count) => received({ [char.repeat(count * 10)]: badItems(count) });
  const manyKeys = (count) => received(Object.fromEntries(times(count, (n) => [char.repeat(20) + n, "x"])));
  return [
    [`the reply to a 90 kB ${kind} key above 9,000 bad items`, replies(Lists, 9000, longKey)],
    [`the reply to 10,000 bad ${kind} keys`, replies(Dates, 10_000, manyKeys)],
  ];
}

export const replyCases = {
  "the reply to 10,000 bad items against include of 400 words": replies(
    choices((n) => `option-${n}`),
    10_000,
    badItems,
  ),
  "the reply to 10,000 bad items against include of 400 numbers": replies(
    choices((n) => n),
    10_000,
    badItems,
  ),
  "the reply to 20,000 bad rows at level 200": replies(Tree, 20_000, (count) => nested(199, { rows: badItems(count) })),
  ...Object.fromEntries(Object.entries(CHARACTERS).flatMap(keyCases)),
};
