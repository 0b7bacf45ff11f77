import { Validator } from "fieldtally";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../support/table.js";

test.each([
  ["de", "dddd, D. MMMM YYYY", "SONNTAG, 3. MÄRZ 2024"],
  ["de", "D MMM YYYY", "3 Ma\u0308r 2024"],
  ["ru", "D MMMM YYYY [г.]", "3 марта 2024 г."],
  ["ru", "2 January 2006", "3 март 2024"],
  ["ja", "YYYY年MMMD日(ddd)", "２０２４年３月３日(日)"],
  ["fa", "D MMMM YYYY", "۳ مارس ۲۰۲۴"],
  ["th-u-ca-buddhist", "D MMM YYYY", "3 มี.ค. 2024"],
])("%s reads %s: %s", (locale, layout, text) => {
  expect(run("date", text, layout, { locale }).value).toEqual(new Date("2024-03-03"));
});

test.each([
  ["en-GB", "MMM", "Sep", "1970-09-01"],
  ["en-US", "MMM", "Sept", "1970-09-01"],
  // Asking Node 20 for the parts of one format of this locale aborts the process.
  ["gd", "MMM", "Faoi", "1970-01-01"],
  ["tr", "MMMM", "NİSAN", "1970-04-01"],
  ["tr", "MMMM", "MAYIS", "1970-05-01"],
  ["el", "MMMM", "ΜΑΪΟΣ", "1970-05-01"],
  ["uk", "dddd YYYY-MM-DD", "п'ятниця 2024-05-03", "2024-05-03"],
])("%s reads %s: %s", (locale, layout, text, day) => {
  expect(run("date", text, layout, { locale }).value).toEqual(new Date(day));
});

test.each([
  ["de", "D MMMM YYYY", "3 March 2024"],
  ["de", "D MMM YYYY", "3 03 2024"],
  ["de", "dddd D MMMM YYYY", "Montag 3 März 2024"],
  ["fr", "MMM", "jui"],
])("%s refuses as %s: %s", (locale, layout, text) => {
  expect(run("date", text, layout, { locale }).issue.code).toBe("date");
});

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const TWO_LETTER_CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const VARIANTS = "ar-EG ar-SY ar-MA de-AT en-AU en-CA es-MX fa-AF fil fr-CA haw pt-PT sr-Latn uz-Cyrl yue zh-TW";
const LOCALES = Intl.DateTimeFormat.supportedLocalesOf([...TWO_LETTER_CODES, ...VARIANTS.split(" ")]);

const TOKENS = { month: { long: "MMMM", short: "MMM" }, weekday: { long: "dddd", short: "ddd" } };
const DAYS = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month, 15)));

/** Each name that `Intl` writes for a part, beside the day that it was written for. */
function written(locale, part, width) {
  const contexts = [
    { [part]: width },
    { day: "numeric", [part]: width },
    { day: "numeric", month: "long", year: "numeric", [part]: width },
    { day: "2-digit", month: "short", year: "numeric", weekday: "long", [part]: width },
    ...(width === "long" ? [{ dateStyle: "full" }] : []),
  ];
  return contexts.flatMap((context) => {
    const format = new Intl.DateTimeFormat(locale, { ...context, calendar: "gregory", timeZone: "UTC" });
    return DAYS.flatMap((day) => {
      const pieces = format.formatToParts(day).filter(({ type }) => type === part);
      const names = context === contexts[0] ? [format.format(day)] : pieces.map(({ value }) => value);
      return names.map((name) => ({ name, day }));
    });
  });
}

const withoutDot = (name) => name.replace(/\.$/, "");

function spellings(name, locale) {
  const cases = [name, name.toUpperCase(), name.toLocaleUpperCase(locale), name.toLocaleLowerCase(locale)];
  return new Set([...cases, withoutDot(name), name.normalize("NFD")]);
}

function read(text, layout, locale) {
  const v = new Validator();
  return v.date("k", text, layout, { locale })?.getUTCMonth() ?? v.issues[0].code;
}

test.each(LOCALES)("what Intl writes in %s reads back, and a name of two months is ambiguous", (locale) => {
  for (const width of ["long", "short"]) {
    const months = written(locale, "month", width);
    for (const { name, day } of months) {
      const fitsAnother = months.some((other) => other.day !== day && withoutDot(other.name) === withoutDot(name));
      for (const text of spellings(name, locale)) {
        expect([text, read(text, TOKENS.month[width], locale)]).toEqual([
          text,
          fitsAnother ? "ambiguousDate" : day.getUTCMonth(),
        ]);
      }
    }
    for (const { name, day } of written(locale, "weekday", width)) {
      for (const text of spellings(name, locale)) {
        const dated = `${text} ${day.toISOString().slice(0, 10)}`;
        expect([text, read(dated, `${TOKENS.weekday[width]} YYYY-MM-DD`, locale)]).toEqual([text, day.getUTCMonth()]);
      }
    }
  }
});

test("a name that fits two months is never guessed", () => {
  // Node 20's locales have no such name, so French `juin` and `juil.` are cut to one.
  const { formatToParts } = Intl.DateTimeFormat.prototype;
  const spy = vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts").mockImplementation(function (date) {
    return formatToParts.call(this, date).map(({ type, value }) => ({ type, value: value.slice(0, 3) }));
  });
  onTestFinished(() => spy.mockRestore());
  const options = { locale: "fr-x-cut" };
  expect(run("date", "30 jui 2024", "D MMM YYYY", options).issue.code).toBe("ambiguousDate");
  expect(run("date", "31 jui 2024", "D MMM YYYY", options).value).toEqual(new Date("2024-07-31"));
});
