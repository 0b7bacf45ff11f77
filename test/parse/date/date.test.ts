import { Validator } from "fieldtally";
import { expect, test } from "vitest";
import { run, same, table } from "../../support/table.js";

const utc = (text) => new Date(text.includes("T") ? `${text}Z` : text);

function layout(name, accepts, refused = []) {
  table("date", [name], {
    accepts: Object.entries(accepts).map(([input, expected]) => [input, utc(expected)]),
    refuses: { [`must be a date as ‘${[name ?? "YYYY-MM-DD"].flat().join(", ")}’`]: refused },
  });
}

layout(
  undefined,
  { "2024-02-29": "2024-02-29", "2000-02-29": "2000-02-29", "0001-02-01": "0001-02-01", "9999-12-31": "9999-12-31" },
  [
    "2023-02-29",
    "1900-02-29",
    "2024-04-31",
    "2024-06-31",
    "2024-09-31",
    "2024-11-31",
    "2024-01-32",
    "2024-13-01",
    "2024-00-10",
    "2024-01-00",
    "2024-1-5",
    "24-01-05",
    "2024/01/05",
    "2024-01-05T00:00:00Z",
    "2024-01-052024-01-05",
    "２０２４-01-05",
    20240105,
    new Date(NaN),
    Object.create(Date.prototype),
  ],
);
table("date", [], { accepts: same(new Date(5)) });

layout("D.M.YYYY", { "3.4.2024": "2024-04-03", "03.04.2024": "2024-04-03" }, [
  "3x4x2024",
  "003.4.2024",
  "31.4.2024",
  "3.4.24",
]);
layout("DD/MM/YY", { "01/02/68": "2068-02-01", "01/02/69": "1969-02-01" }, ["1/02/68"]);
layout("dddd, MMMM D, YYYY", { "friday, MAY 3, 2024": "2024-05-03" }, [
  "Monday, May 3, 2024",
  "Fri, May 3, 2024",
  "Friday, Mai 3, 2024",
]);
layout(
  "ddd D MMM",
  { "Mon 3 Sep": "1970-09-03", "Thu 29 Feb": "1972-02-29", "Thu 28 Feb": "1970-02-28", "Thu 29 Mar": "1970-03-29" },
  ["Mon 30 Feb"],
);
layout("ddd MM/YYYY", { "Mon 05/2024": "2024-05-01" });
layout("ddd DD/YYYY", { "Tue 05/2024": "2024-01-05" });
layout(
  "h:mm A",
  { "12:00 AM": "1970-01-01T00:00", "12:30 pm": "1970-01-01T12:30", "1:05\u202fPM": "1970-01-01T13:05" },
  ["0:30 AM", "13:00 PM", "1:60 AM", "1:5 AM"],
);
layout("HH:mm A", { "13:00 PM": "1970-01-01T13:00", "00:10 AM": "1970-01-01T00:10" }, ["13:00 AM", "00:10 PM"]);
layout(
  "YYYY-MM-DDTHH:mm:ss.SSSZ",
  {
    "2024-01-15T14:30:59.123+05:30": "2024-01-15T09:00:59.123",
    "2024-01-15T23:00:00.000-0100": "2024-01-16T00:00",
    "2024-01-15T00:00:00.000Z": "2024-01-15",
  },
  [
    "2024-01-15T24:00:00.000Z",
    "2024-01-15T23:59:60.000Z",
    "2024-01-15T00:00:00.000+24:00",
    "2024-01-15T00:00:00.000+01:60",
    "2024-01-15T00:00:00.0000Z",
  ],
);
layout("YYYY年M月D日 [at] H[h]", { "2024年4月3日 at 9h": "2024-04-03T09:00" });
layout("MM (MMM) YYYY", { "04 (Apr) 2024": "2024-04-01" }, ["04 (May) 2024"]);
layout("YYYYMD", { "202413": "2024-01-03", "2024131": "2024-01-31", "20241111": "2024-11-11" });
layout(
  ["DD/MM/YYYY", "MM/DD/YYYY", "YYYY-MM-DD"],
  { "13/04/2024": "2024-04-13", "04/13/2024": "2024-04-13", "04/04/2024": "2024-04-04", "2024-04-03": "2024-04-03" },
  ["13/13/2024"],
);

test.each([
  ["03/04/2024", ["DD/MM/YYYY", "MM/DD/YYYY"]],
  ["04/03/2024", ["DD/MM/YYYY", "MM/DD/YYYY"]],
  ["2024111", "YYYYMD"],
  ["20241311", "YYYYMDH"],
  ["2024 1111", "YYYY MDH"],
  ["111 2024", "1_2 2006"],
  ["10.512", "05_2"],
  ["1001", "150_2"],
])("%s is ambiguous in %s", (input, layouts) => {
  expect(run("date", input, layouts).issue).toMatchObject({
    code: "ambiguousDate",
    message: "can be read as more than one date",
    params: { layouts: [layouts].flat() },
  });
});

// Go's layouts.
layout(
  "2006-01-02T15:04:05Z07:00",
  { "2017-11-14T13:37:00Z": "2017-11-14T13:37", "2017-11-14T13:37:00.25-02:00": "2017-11-14T15:37:00.250" },
  ["2017-11-14", "2017-11-14T13:37:00+0200"],
);
layout("Jan _2 3:04PM", {
  "Feb  3 9:05AM": "1970-02-03T09:05",
  "Feb 3 9:05pm": "1970-02-03T21:05",
  "Feb 13 12:00AM": "1970-02-13",
});
layout("Mon, 02 Jan 2006 15:04:05 MST", { "Tue, 14 Nov 2017 13:37:00 GMT": "2017-11-14T13:37" }, [
  "Tue, 14 Nov 2017 13:37:00 IST",
]);
layout("Monday, January 2 06 03:4:5 pm -0700", { "Tuesday, November 14 17 01:7:9 pm +0100": "2017-11-14T12:07:09" }, [
  "Tuesday, November 14 17 01:7:9 pm Z",
]);
layout("[1/2/2006 -07]", { "[3/4/2024 +02]": "2024-03-03T22:00" });
layout("20060102150405.000", { "20240403123000.120": "2024-04-03T12:30:00.120" }, [
  "20240403123000.12",
  "20240403123000",
]);
layout("15:04:05.999999 -07:00:00", {
  "01:02:03 +00:00:03": "1970-01-01T01:02",
  "01:02:03,98765 +00:00:00": "1970-01-01T01:02:03.987",
});
layout("Month_2006.01", { "Month_2024.04": "2024-04-01" });

table("dateTime", [], {
  accepts: [
    ["2024-01-15T14:30:00Z", utc("2024-01-15T14:30")],
    ["2024-01-15 14:30:00+05:30", utc("2024-01-15T09:00")],
    ["2024-01-15t14:30:00.5z", utc("2024-01-15T14:30:00.500")],
    ["2024-12-31T23:59:59.999999999-00:00", utc("2024-12-31T23:59:59.999")],
    ["0000-01-01T00:00:00Z", utc("0000-01-01")],
    ["1990-12-31T15:59:60.5-08:00", utc("1990-12-31T23:59:59.999")],
    ...same(new Date(5)),
  ],
  refuses: {
    "must be a date and time with an offset (like 2024-01-31T09:30:00Z)": [
      "2024-01-15T14:30:00",
      "2024-01-15T14:30Z",
      "2024-01-15",
      "2022-02-30T07:45:10Z",
      "2024-01-15T24:00:00Z",
      "2024-01-15T14:30:00+0530",
      "2024-01-15T14:30:00+24:00",
      "2024-01-15T14:30:00.Z",
      "2024-01-15T14:30:00Z!",
      "12024-01-15T14:30:00Z",
      "2016-12-31T23:59:61Z",
      "2016-12-31T23:58:60Z",
      "2016-12-31T23:59:60+01:00",
      1705329000000,
    ],
  },
});

test("dateTime takes the 27 leap seconds that there were, and no other", () => {
  const accepted = (day) =>
    Array.from({ length: 80 }, (_, n) => 1960 + n).filter((year) => run("dateTime", `${year}-${day}T23:59:60Z`).value);
  expect(accepted("06-30")).toEqual([1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015]);
  expect(accepted("12-31")).toEqual([
    1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016,
  ]);
  expect(accepted("03-31")).toEqual([]);
});

layout("hh:mm A", { "01:05 PM": "1970-01-01T13:05" }, ["1:05 PM"]);
layout("15:04 -07:00", { "10:00 +01:00": "1970-01-01T09:00" }, ["10:00 Z"]);
layout("15:04 Z0700", { "10:00 +0100": "1970-01-01T09:00", "10:00 Z": "1970-01-01T10:00" });
layout("ddd YYYY-MM-DD", { "Fri 2024-05-03": "2024-05-03" }, ["Sat 2024-05-03"]);
layout("ddd YYYY-MM-DD", { "Sat 0000-01-01": "0000-01-01" }, ["Mon 0000-01-01"]);

// Only one split is a date.
layout("YYYYMDH", { "20249247": "2024-09-24T07:00" });
layout("05.999_2", { [`10.${"5".repeat(900)}`]: "1970-01-05T00:00:10.555" });

test("splits that meet again are followed once", () => {
  // There are more than 10^50 ways to share these zeros out.
  expect(run("date", "0".repeat(300), "H[]".repeat(200)).value).toEqual(new Date(0));
});

test.each([[[]], [5], [{ timeZone: "UTC" }], [["YYYY", null]], [Symbol.iterator]])("%o is no layout", (faulty) => {
  expect(() => run("date", undefined, faulty)).toThrow(/^fieldtally: a date layout must be text/);
});

// What people type.
layout(
  undefined,
  {
    "٢٠٢٥-٠٣-٠٤": "2025-03-04",
    "２０２５-０３-０４": "2025-03-04",
    "२०२५-०३-०४": "2025-03-04",
    " 2025-03-04 ": "2025-03-04",
    "𞥒𞥐𞥒𞥕-𞥐𞥓-𞥐𞥔": "2025-03-04",
  },
  ["2025-03-0٤", "٢٠٢٥-۰۳-۰۴", "²⁰²⁵-⁰³-⁰⁴", "٢٠٢٥-٠٢-٣٠"],
);
layout("ddd D MMM YYYY", { "Thurs 4 Sept 2025": "2025-09-04", "tues.  2 \u00a0SEP. 2025": "2025-09-02" }, [
  "Thu 4 Septe 2025",
  "Thu 4 September 2025",
  "Thu 4Sep 2025",
  "Thu 4\nSep 2025",
]);
layout("MMM. D, YYYY", { "Sept. 7, 2025": "2025-09-07" }, ["Sept 7, 2025"]);
layout("D [of ] MMMM", { "3 of May": "1970-05-03" }, ["3 of May."]);
for (const name of ["h:mm A", "h:mmA", "3:04 PM", "3:04pm", "h:mm\u202fA"]) {
  const evening = "1970-01-01T21:30";
  layout(name, { "9:30pm": evening, "9:30 p.m.": evening, "9:30  P. M.": evening, "9:30a.m": "1970-01-01T09:30" }, [
    "9:30",
    "9:30 p",
    "9:30 p m",
  ]);
}
layout("HH:mmZ", { "09:30+00": "1970-01-01T09:30", "09:30-03": "1970-01-01T12:30" }, [
  "09:30+0",
  "09:30+24",
  "09:30+01:",
  "09:30+010",
]);
layout(
  "15:04 -0700 MST",
  {
    "09:00 +0100 CET": "1970-01-01T08:00",
    "11:00 +1000 ChST": "1970-01-01T01:00",
    "06:45 +0545 +0545": "1970-01-01T01:00",
    "09:00 -0300 -03": "1970-01-01T12:00",
    "09:00 +0300 МСК": "1970-01-01T06:00",
    "09:00 +0530 GMT+5:30": "1970-01-01T03:30",
    "09:00 -0500 America/Port-au-Prince": "1970-01-01T14:00",
  },
  ["09:00 +0100", "09:00 +0100 12", "09:00 CET"],
);
layout("15:04 MST-0700", { "09:00 GMT+0100": "1970-01-01T08:00" });
layout("05 .999 MST", { "08  UTC": "1970-01-01T00:00:08", "08 .5 UTC": "1970-01-01T00:00:08.5" });
layout("05\xa0.999 MST", { "08\xa0 UTC": "1970-01-01T00:00:08" });
layout("05.999Z07", { "08Z": "1970-01-01T00:00:08" }, ["08 Z", "08 .5Z"]);
layout("YYYY/MM/DD", { "２０２５／０３／０４": "2025-03-04", "٢٠٢٥\u200f/٠٣\u200f/٠٤": "2025-03-04" });
layout("HH:mmZ", { "09:00−05:00": "1970-01-01T14:00" });
layout("January", { March: "1970-03-01" }, ["Mar"]);
layout("Mon, Jan", { "Tue, Mar": "1970-03-01" });
layout("[January] YYYY", { "January 2025": "2025-01-01" }, ["March 2025"]);

table("dateTime", [], {
  refuses: {
    "has a space in place of the + of its offset (in a URL, write + as %2B)": [
      "2024-01-15T14:30:00 05:30",
      "2024-01-15 14:30:00.5 00:00",
    ],
    // A plus would not mend these.
    "must be a date and time with an offset (like 2024-01-31T09:30:00Z)": [
      "2024-02-30T14:30:00 05:30",
      "2024-01-15 14:30",
      "2024-01-15T14:30:00 0530",
      "٢٠٢٤-٠١-١٥T١٤:٣٠:٠٠Z",
    ],
  },
});

test.each([
  [{ timeZone: "Mars/Olympus" }, 'unknown time zone "Mars/Olympus"'],
  [{ timeZone: "" }, 'unknown time zone ""'],
  [{ timeZone: null }, "a time zone must be a name"],
  [{ timeZone: ["UTC"] }, "a time zone must be a name"],
  [{ locale: "xx" }, 'unknown locale "xx"'],
  [{ locale: "de_DE" }, 'unknown locale "de_DE"'],
  [{ locale: ["de"] }, "a locale must be a name"],
  [{ disambiguation: "compatible" }, 'disambiguation must be "earlier" or "later"'],
])("the options %o throw, whatever the value", (options, problem) => {
  for (const value of [undefined, "2024-01-05", new Date(5)]) {
    expect(() => run("date", value, undefined, options)).toThrow(TypeError);
    expect(() => run("date", value, undefined, options)).toThrow(`fieldtally: ${problem}`);
  }
});

test("the default layout takes a day as JSON writes it, and no other time", () => {
  const day = run("date", "2025-01-02").value;
  expect(run("date", day.toJSON()).value).toEqual(day);
  const refused = [
    run("date", "2025-01-02T00:00:00.001Z"),
    run("date", "2025-01-01T23:00:00.000Z"),
    run("date", "2025-02-30T00:00:00.000Z"),
    run("date", day.toJSON(), undefined, { timeZone: "Asia/Tokyo" }),
  ];
  expect(refused.map(({ issue }) => issue.code)).toEqual(Array(4).fill("date"));
});

test("SSS after a point takes a fraction without its last zeros", () => {
  const times = ["01.5", "01.05", "01.005"].map((text) => run("date", text, "ss.SSS").value.getTime());
  expect(times).toEqual([1500, 1050, 1005]);
  expect(run("date", "015", "ssSSS").issue.code).toBe("date");
});

test("the first of each month is the day that Date gives, from the year 0 to 9999", () => {
  const v = new Validator();
  for (let year = 0; year <= 9999; year += year < 2500 ? 1 : 49) {
    const days = Array.from(
      { length: 12 },
      (_, month) => `${`${year}`.padStart(4, "0")}-${`${month + 1}`.padStart(2, "0")}-01`,
    );
    expect(days.map((day) => v.date("day", day).getTime())).toEqual(days.map(Date.parse));
  }
});
