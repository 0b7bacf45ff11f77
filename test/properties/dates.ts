import assert from "node:assert/strict";
import fc from "fast-check";
import { Validator } from "fieldtally";
import { near } from "./arbitraries.js";

const parse = (check, value, ...args) => new Validator()[check]("k", value, ...args);
const pad = (number, length = 2) => String(number).padStart(length, "0");
const named = (options) => new Intl.DateTimeFormat("en", { timeZone: "UTC", ...options }).format;
const hour12 = (date) => date.getUTCHours() % 12 || 12;
const meridiem = (date) => (date.getUTCHours() < 12 ? "AM" : "PM");

// For each part of a date: [our token, Go's, how to write it].
const PARTS = [
  [
    ["YYYY", "2006", (date) => pad(date.getUTCFullYear(), 4)],
    ["YY", "06", (date) => pad(date.getUTCFullYear() % 100)],
  ],
  [
    ["MMMM", "January", named({ month: "long" })],
    ["MMM", "Jan", named({ month: "short" })],
    ["MM", "01", (date) => pad(date.getUTCMonth() + 1)],
    ["M", "1", (date) => date.getUTCMonth() + 1],
  ],
  [
    ["DD", "02", (date) => pad(date.getUTCDate())],
    ["D", "2", (date) => date.getUTCDate()],
    ["D", "_2", (date) => date.getUTCDate()],
  ],
  [
    ["dddd", "Monday", named({ weekday: "long" })],
    ["ddd", "Mon", named({ weekday: "short" })],
  ],
  [
    ["HH", "15", (date) => pad(date.getUTCHours())],
    ["H", "15", (date) => date.getUTCHours()],
    ["hh A", "03 PM", (date) => `${pad(hour12(date))} ${meridiem(date)}`],
    ["h A", "3 pm", (date) => `${hour12(date)} ${meridiem(date)}`],
  ],
  [["mm", "04", (date) => pad(date.getUTCMinutes())]],
  [["ss.SSS", "05.000", (date) => `${pad(date.getUTCSeconds())}.${pad(date.getUTCMilliseconds(), 3)}`]],
  [
    [
      "Z",
      "Z07:00",
      (_, offset) =>
        offset
          ? `${offset < 0 ? "-" : "+"}${pad(Math.trunc(Math.abs(offset) / 60))}:${pad(Math.abs(offset) % 60)}`
          : "Z",
    ],
  ],
];

const layouts = fc
  .tuple(...PARTS.map((tokens) => fc.constantFrom(...tokens)))
  .chain((tokens) => fc.shuffledSubarray(tokens, { minLength: tokens.length }));
const dates = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });

const DECIMAL_SYSTEMS = Intl.supportedValuesOf("numberingSystem")
  .map((numberingSystem) => new Intl.NumberFormat("en", { numberingSystem }))
  .filter(({ format }) => /^\p{Nd}$/u.test(format(1)));

/** Every way to cut text into `count` pieces of one or two characters and a rest. */
function cuts(text, count) {
  if (count === 1) return [[text]];
  return [1, 2].flatMap((at) => cuts(text.slice(at), count - 1).map((rest) => [text.slice(0, at), ...rest]));
}

export const dateProperties = {
  "dates round-trip in every token": fc.property(
    layouts,
    dates("1969-01-01", "2068-12-31"),
    fc.integer({ min: -1439, max: 1439 }),
    fc.nat(1),
    (tokens, local, offset, style) => {
      const text = tokens.map((token) => token[2](local, offset)).join(" / ");
      assert.deepEqual(
        parse("date", text, tokens.map((token) => token[style]).join(" / ")),
        new Date(+local - offset * 60_000),
      );
    },
  ),

  "dates of every year round-trip": fc.property(dates("0000-01-01", "9999-12-31"), (date) => {
    const text = date.toISOString();
    assert.deepEqual([parse("dateTime", text), parse("date", text.slice(0, 10))], [date, new Date(text.slice(0, 10))]);
  }),

  "dates: the fast path agrees with the full one, and nothing rolls over": fc.property(
    near("2024-02-29", "0099-12-31", "1900-02-28"),
    (text) => {
      const date = parse("date", text);
      assert.deepEqual(parse("date", text, "YYYY[-]MM[-]DD"), date);
      // By its digits, since other dashes and invisible marks are read too.
      const digits = (written) => written.replace(/\D/g, "");
      if (date) assert.equal(digits(text), digits(date.toISOString().slice(0, 10)));
    },
  ),

  "dates read the same in the digits of every script": fc.property(
    dates("1000-01-01", "9999-12-31"),
    fc.constantFrom(...DECIMAL_SYSTEMS),
    (date, { format }) => {
      const day = date.toISOString().slice(0, 10);
      assert.deepEqual(parse("date", day.replace(/\d/g, format)), new Date(day));
    },
  ),

  "dates: every split of adjacent tokens is tried": fc.property(
    fc.constantFrom(...["MD", "DM", "DH", "MDH", "DMH", "HMD", "HDM"].map((layout) => [...layout])),
    fc.stringMatching(/^[0-3]{2,6}$/),
    (tokens, digits) => {
      // With a separator at each cut, the text has one reading at most.
      const readings = cuts(digits, tokens.length).map((pieces) => parse("date", pieces.join("/"), tokens.join("/")));
      const [first, second] = new Set(readings.filter(Boolean).map(Number));
      const v = new Validator();
      const found = v.date("k", digits, tokens.join(""))?.getTime() ?? v.issues[0].code;
      assert.equal(found, second === undefined ? (first ?? "date") : "ambiguousDate");
    },
  ),

  "dateTime agrees with Date": fc.property(near("2024-02-29T23:59:59Z", "2016-12-31 10:00:00.1234+05:30"), (text) => {
    const date = parse("dateTime", text);
    if (date)
      assert.deepEqual(
        date,
        new Date(
          /\d.*[\dz]/i
            .exec(text)[0]
            .toUpperCase()
            .replace(" ", "T")
            .replace(/:60(\.\d+)?/, ":59.999"),
        ),
      );
  }),

  "a layout is refused with a TypeError, or else no text makes it throw": fc.property(
    near("DD/MM/YYYY h:mm A", "[on] YYYYMD", "Jan _2 2006 15:04:05.999 -0700"),
    near("03/04/2024 1:05 PM", "on 2024111", "Apr  3 2024 10:00:00 +0100"),
    (layout, text) => {
      try {
        parse("date", "", layout);
      } catch (error) {
        return assert.match(String(error), /^TypeError: fieldtally: /);
      }
      assert.ok(!Number.isNaN(parse("date", text, layout)?.getTime()));
    },
  ),
};
