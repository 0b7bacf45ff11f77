import { Validator } from "fieldtally";
import examples from "libphonenumber-js/examples.mobile.json";
import { getCountries, getCountryCallingCode, Metadata } from "libphonenumber-js/max";
import { expect, test } from "vitest";
import { same, table } from "../support/table.js";

const INVALID = "must be a valid phone number";

const international = [
  ...same("+12345"),
  ["(+31)-12345123", "+3112345123"],
  ["＋８１（３）１２３４", "+8131234"],
  ["+1\xa0555\u2011010\u20130199", "+15550100199"],
  ["+44 (0)20 7946 0958", "+442079460958"],
  ["(+353) (0) 1 234 567", "+3531234567"],
  ["+39 (0)6 1234 5678", "+390612345678"],
  ...same(`+${"1".repeat(17)}`),
  ["+49 (0) 30 / 1234 - 5678 - 90", "+49301234567890"],
  ["+44 (020) 7946 0958", "+442079460958"],
  ["+(44) ( 0 ) 20 7946 0958", "+442079460958"],
  ["+39 (06) 1234 5678", "+390612345678"],
  ["+225 (0) 01 23 45 67 89", "+2250123456789"],
  ["+39 (0) 06 1234 5678", "+390612345678"],
  ["\xad tel:+12025550143", "+12025550143"],
  ["+33 1 (05) 23 45 67", "+33105234567"],
  ["TEL:+1-202-555-0143", "+12025550143"],
  ["Tel: +1 202\xad555\u200e01\u206043", "+12025550143"],
  ["+९१ ९८१२३ ४५६७८", "+919812345678"],
  ["+44 20 (0)794", "+44200794"],
];
const refused = [
  "1234",
  "+1234",
  "-----",
  "1-2-3-4",
  "++12345",
  "123+45678",
  "[+31]12345",
  "+0123456789",
  `+${"1".repeat(18)}`,
  "12345, 67890",
  "x12",
  "12345 x",
  "tel:",
  "12\n345",
  "1".repeat(21),
  "+44 (0)12",
  12345,
];

table("phone", [], {
  accepts: [
    ...international,
    ...same("12345", "1".repeat(20)),
    ["030/123.45", "03012345"],
    ["1001 (0)234", "10010234"],
    ["(0)20 7946 0958", "02079460958"],
    ["0044 (0)20 7946 0958", "00442079460958"],
    ["٠٥٠١٢٣٤", "0501234"],
    ["０３ー１２３４", "031234"],
  ],
  refuses: { [INVALID]: refused },
});
table("phoneInternational", [], {
  accepts: international,
  refuses: { [INVALID]: refused, "must start with + and a country code": ["020 7946 0958", "0044 20 7946 0958"] },
});

table("phone", [], {
  refuses: {
    "must be a phone number without an extension": [
      ...["x6", " ext. 12", ", Ext: 12", " (extension 12)", " #12", ";ext=12", ",,12#", " доб. 12", " ｘ１２"].map(
        (extension) => `+1 202-555-0143${extension}`,
      ),
      ...[" ext #12", " ex 12", "~12", ",,123456#", " interno 12", " 내선 12"].map((extension) => `12345${extension}`),
      "12345 x6",
    ],
  },
});

const parse = (text) => new Validator().phone("k", text);

/** Fixed and mobile numbers of the country that start with 0, by libphonenumber's patterns. */
function numbersWithZero(country) {
  const metadata = new Metadata();
  metadata.selectNumberingPlan(country);
  const plan = metadata.numberingPlan;
  const types = ["FIXED_LINE", "MOBILE"].map((type) => plan.type(type)?.pattern()).filter(Boolean);
  const valid = new RegExp(`^(?:${types.join("|")})$`);
  const starts = Array.from({ length: 1000 }, (_, start) => `${start}`.padStart(4, "0"));
  return plan
    .possibleLengths()
    .flatMap((length) => starts.map((start) => start.padEnd(length, "8")))
    .filter((number) => valid.test(number));
}

test("a 0 in brackets stays wherever it is part of a country's numbers", () => {
  const keepers = getCountries().filter((country) => {
    const code = getCountryCallingCode(country);
    const numbers = numbersWithZero(country);
    const changed = numbers.filter((number) => parse(`+${code} (0)${number.slice(1)}`) !== `+${code}${number}`);
    expect(changed, country).toEqual([]);
    return numbers.length > 0;
  });
  expect(keepers).toEqual(["BF", "BJ", "CG", "CI", "GA", "IT", "RW", "SM", "TJ", "VA"]);
});

test("every country's example comes back, with or without a 0 in brackets", () => {
  for (const [country, number] of Object.entries(examples)) {
    const code = getCountryCallingCode(country);
    expect(parse(`+${code} (${number.slice(0, 2)}) ${number.slice(2)}`), country).toBe(`+${code}${number}`);
    // Italian numbers vary so in length that a needless 0 cannot be told.
    if (code !== "39") expect(parse(`+${code} (0) ${number}`), country).toBe(`+${code}${number}`);
  }
});

table("phone", [], {
  accepts: [
    ["+36 (06) 20 123 4567", "+36201234567"],
    ["0036 (06-1) 234 5678", "003612345678"],
    ["+36 (062) 123 456", "+3662123456"],
    ["+7 (8) 495 123-45-67", "+74951234567"],
    ["+7 (8 495) 123 45 67", "+74951234567"],
    ["+7 (8452) 12-34-56", "+78452123456"],
    ["+7 (812) 123-45-67", "+78121234567"],
    ["+1 (1) 202 555 0100", "+12025550100"],
    ["+52 (01) 55 1234 5678", "+525512345678"],
  ],
});
