import { expect, test, vi } from "vitest";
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

table("above", [0], {
  accepts: [...same(0.5, Number.MIN_VALUE, 1n), ["1", 1]],
  refuses: { "must be higher than 0": [0, -0, "0.0", "1e-400", -1n], "must be a number": ["abc", Infinity] },
});
table("below", [2n ** 64n], {
  accepts: same(2n ** 64n - 1n, -1),
  refuses: { "must be lower than 18446744073709551616": [2n ** 64n, 1e20] },
});
table("below", [10, "under %d"], { refuses: { "under 10": ["10", "abc"] } });

table("min", [() => day], { accepts: same(day), refuses: { "must be 2024-01-31 or later": [new Date(0)] } });
table("max", [() => 0], { accepts: same(0), refuses: { "must be 0 or lower": ["1"] } });

test("a function is asked for its bound anew, with no argument, and only where there is a value", () => {
  const stock = vi.fn(() => 5);
  for (const absent of [undefined, null, " "]) run("max", absent, stock);
  expect(stock).not.toHaveBeenCalled();
  expect(run("max", 5, stock).value).toBe(5);
  stock.mockReturnValue(4);
  expect(run("max", 5, stock).issue.params).toEqual({ max: 4 });
  expect(stock.mock.calls).toEqual([[], [], [], []]);
});

test.each([NaN, undefined, null, "5", new Date(NaN), Promise.resolve(5), () => 5])(
  "a function cannot give %o",
  (bound) => {
    expect(() => run("min", 5, () => bound)).toThrow(/^fieldtally: a bound/);
  },
);
