import { rule, today, Validator } from "fieldtally";
import { expect, test, vi } from "vitest";
import { failed, read } from "../../support/results.js";

test("it reads as date does, and gives the day as text", () => {
  expect([" 2024-02-29", new Date("2024-02-29T23:00Z"), ""].map((k) => read(rule.day(), k))).toEqual([
    "2024-02-29",
    "2024-02-29",
    undefined,
  ]);
  expect(read(rule.day("D. MMMM YYYY", { locale: "de" }), "3. März 0999")).toBe("0999-03-03");
  for (const k of ["2023-02-29", 5, new Date(1e15)]) expect(read(rule.day(), k)).toEqual(failed({ k: "date" }));
  expect(new Validator().field("k", "31/01/2024").day("DD/MM/YYYY").value).toBe("2024-01-31");
  expect("day" in new Validator()).toBe(false);
});

test("a bound is text, a Date or a function, and includes its day", () => {
  vi.useFakeTimers({ now: new Date("2025-07-04T02:00Z") });
  const Past = rule.day(undefined, { min: "2000-01-01", max: () => today("America/New_York") });
  const days = ["1999-12-31", "2000-01-01", "2025-07-03", "2025-07-04"].map((k) => read(Past, k));
  vi.useRealTimers();
  expect(days).toEqual([failed({ k: "dateLater" }), "2000-01-01", "2025-07-03", failed({ k: "dateEarlier" })]);

  const v = new Validator();
  v.field("a", "2024-01-31").day(undefined, { min: new Date("2024-01-31T12:00Z") });
  v.field("b", "2024-01-30").day(undefined, { min: new Date("2024-01-31T12:00Z") });
  expect(v.errors).toEqual({ b: ["must be 2024-01-31 or later"] });
});

test.each([
  ["YYYY-MM-DD HH:mm", {}],
  [["YYYY-MM-DD", "2006-01-02Z07:00"], {}],
  [undefined, { min: "2024-02-30" }],
  [undefined, { max: 5 }],
  [undefined, { max: new Date(NaN) }],
])("day(%j, %j) throws", (layout, options) => {
  expect(() => rule.day(layout, options)).toThrow(TypeError);
});
