import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

const TOO_LARGE = "is too large a number to read exactly";

table("decimal", [], {
  accepts: [
    ...same("0", "1.50", "-0.001", "12345678901234567890.05"),
    ["+007", "7"],
    [".5", "0.5"],
    ["-.5", "-0.5"],
    ["5.", "5"],
    ["-0.00", "0.00"],
    ["−१२.５", "-12.5"],
    [-0, "0"],
    [8.1, "8.1"],
    [-1.5e-7, "-0.00000015"],
    [0.1 + 0.2, "0.30000000000000004"],
    [2 ** 53 - 1, "9007199254740991"],
    [10n ** 21n, "1000000000000000000000"],
  ],
  refuses: {
    "must be a number": ["1e3", ".", "-", "$5", "1 000", "0x10", "1,2,3", Infinity, true],
    "must be written without a comma (like 1234.5)": ["8,10", "1,200.50"],
    [TOO_LARGE]: [2 ** 53, -1e21, JSON.parse("1234567890123456.78")],
  },
});
table("decimal", [{ places: 2 }], {
  accepts: [
    ["8.1", "8.10"],
    [8.1, "8.10"],
    ["-0", "0.00"],
    [5n, "5.00"],
    [9999999999999.99, "9999999999999.99"],
  ],
  refuses: {
    "must have 2 or fewer decimal places": ["8.105", "1.000", 0.1 + 0.2, 1e-7],
    [TOO_LARGE]: [JSON.parse("90071992547409.93"), JSON.parse("97861399178371.09")],
  },
});
table("decimal", [{ places: 0 }], { accepts: same("5"), refuses: { "must have 0 or fewer decimal places": ["5.0"] } });
table("decimal", [{ places: 18 }], {
  accepts: [[1.5, "1.500000000000000000"]],
  refuses: { [TOO_LARGE]: [JSON.parse("1.123456789012345678")] },
});
table("decimal", [{ places: 2, locale: "de" }], {
  accepts: [
    ["1.200,5", "1200.50"],
    [1.2, "1.20"],
  ],
  refuses: { "must use separators as in 1.234.567,5": ["8.10"], "must be a number": ["1,5e3"] },
});
table("decimal", [{ min: 0.1, max: "9007199254740993.5" }], {
  accepts: same("0.1", "0.100", "9007199254740993.50"),
  refuses: {
    "must be 0.1 or higher": ["0.09999999999999999999"],
    "must be 9007199254740993.5 or lower": ["9007199254740993.500000001"],
  },
});
table("decimal", [{ min: -1e21, max: 0 }], {
  accepts: same("0.0", "-1000000000000000000000"),
  refuses: { "must be 0 or lower": ["0.01"], "must be -1e+21 or higher": ["-1000000000000000000000.1"] },
});
table("decimal", [{ min: -Infinity, max: Infinity }], { accepts: same("-1", "1") });

test("a bigint bound is text in params", () => {
  expect(run("decimal", "2", { max: 1n }).issue.params).toEqual({ max: "1" });
});
