import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

table("range", [1, 10], {
  accepts: [...same(1, 10, 2.5, 5n), ["10", 10], ["２.5", 2.5]],
  refuses: {
    "must be 1 or higher": [0, "0.99", -1n],
    "must be 10 or lower": [10.01, "11", 11n],
    "must be a number": ["abc", false, Infinity],
    "must be written without a comma (like 1234.5)": ["2,5"],
  },
});
table("range", [1, 0], { accepts: same(1e9) });
table("range", [0, 0], { accepts: same(0, 1e9) });
table("range", [-5], { accepts: same(1e9) });
table("range", [-5, null], { accepts: same(1e9) });
table("range", [-5, 0], { accepts: same(0), refuses: { "must be 0 or lower": [1] } });
table("range", [-10, -5], { accepts: same(-5), refuses: { "must be -5 or lower": [-1] } });
table("range", [0n, 2n ** 64n], {
  accepts: same(2n ** 64n),
  refuses: { "must be 18446744073709551616 or lower": [2n ** 64n + 1n] },
});
table("range", [18, 120, "must be at least %d"], { refuses: { "must be at least 18": [5, "abc"] } });

table("min", [0], {
  accepts: [...same(0, 1n), ["3", 3]],
  refuses: { "must be 0 or higher": [-1], "must be a number": [new Date(0)] },
});
table("max", [0], { accepts: same(0, -1), refuses: { "must be 0 or lower": [1, 1n] } });

const day = new Date("2024-01-31");
table("min", [day], {
  accepts: [...same(day, new Date("2024-02-01")), [" ", undefined]],
  refuses: {
    "must be 2024-01-31 or later": [new Date(+day - 1)],
    "must be a valid value": [2e12, "2025-01-01", new Date(NaN)],
  },
});
table("max", [new Date("2024-01-31T09:30Z")], {
  accepts: same(day, new Date("2024-01-31T09:30Z")),
  refuses: { "must be 2024-01-31T09:30:00.000Z or earlier": [new Date("2024-02-01")] },
});
table("max", [day, "by %s"], { refuses: { "by 2024-01-31": [5] } });

test("params hold a number as a number, and a bigint as text", () => {
  expect([run("min", 0, 1).issue.params, run("max", 2, 1n).issue.params]).toEqual([{ min: 1 }, { max: "1" }]);
});
