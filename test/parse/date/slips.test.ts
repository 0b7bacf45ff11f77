import { Validator } from "fieldtally";
import { expect, test } from "vitest";

const compile = (layout) => () => new Validator().date("k", undefined, layout);

const ADVICE = {
  "write MM for the month": [
    "YYYY-mm-DD",
    "DD/mm/YYYY",
    "mm/DD",
    "mm/YY",
    "YYYYmmDD",
    "DD mm YYYY",
    "YYYY年mm月DD日",
    "DD/mm HH:mm",
    "YYYY-mm-DDTHH:mm:ss",
    "YYYY-mm-DD HH:MM",
    "YYYYmmDDHHMM",
    "HH:mm DD.mm.YYYY",
  ],
  "write mm for the minute": [
    "HH:MM",
    "h:MM A",
    "H:M",
    "HH.MM",
    "HHMM",
    "HH[h]MM",
    "HH MM",
    "MM:ss",
    "HH:MM:ss",
    "YYYY-MM-DD HH:MM",
    "YYYYMMDDHHMM",
    "HH:MM DD/MM/YYYY",
    "HH:MM,DD/MM/YYYY",
    "HH:MM D MMM YYYY",
    "HH:MM YYYY",
  ],
  "write 01 for the month": ["2006-04-02", "02/04/2006 15:04"],
  "write 04 for the minute": ["15:01", "2006-01-02 15:01:05"],
  "write YYYY": ["yyyy-MM-DD", "Y-M-D"],
  "write DD": ["YYYY-MM-dd"],
  "write ss": ["HH:mm:SS"],
  "write A": ["h:mm a"],
  "write M for the month or mm for the minute": ["D/m/YYYY", "H:m"],
};

test.each(Object.entries(ADVICE).flatMap(([advice, layouts]) => layouts.map((layout) => [layout, advice])))(
  "%s throws: %s",
  (layout, advice) => {
    expect(compile(layout)).toThrow(TypeError);
    expect(compile(["YYYY", layout])).toThrow(`in the date layout "${layout}": ${advice}`);
  },
);

test.each([
  "mm:ss",
  "mm",
  "MM",
  "HH:mm",
  "DD HH:mm",
  "DD mm:ss",
  "DD mm:HH",
  "YYYY-MM HH",
  "HH MM/DD/YYYY",
  "HH MM DD YYYY",
  "HHMMDDYYYY",
  "H MMM",
  "YYYY:MM:DD HH:mm:ss",
  "YYYY-MM-DD mm",
  "YYYY-MM-DD-mm",
  "HH:mm MM",
  "ss:mm:HH DD/MM/YYYY",
  "YYYY / mm / DD / HH / MM",
  "04:05",
])("%s is no slip", (layout) => {
  expect(compile(layout)).not.toThrow();
});

test.each(["YYYY-Q", "2006 002", "Jan DD"])("%s has an unknown token, and gets no advice", (layout) => {
  expect(compile(layout)).toThrow(/unknown token "\w+" in the date layout "[^"]+"$/);
});
