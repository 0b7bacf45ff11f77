import { expect, test } from "vitest";
import { asciiDigits, hasMixedDigits } from "../../src/parse/digits.js";

const CHARACTERS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const DIGITS = CHARACTERS.filter((character) => /\p{Nd}/u.test(character));
const ROWS = Array.from({ length: DIGITS.length / 10 }, (_, row) => DIGITS.slice(row * 10, row * 10 + 10).join(""));

test("every decimal digit of Unicode becomes its ASCII digit", () => {
  expect(ROWS.length).toBeGreaterThan(60);
  expect(asciiDigits(DIGITS.join(""))).toBe("0123456789".repeat(ROWS.length));
});

test("no other character changes", () => {
  const others = CHARACTERS.filter((character) => !/\p{Nd}/u.test(character)).join(" ");
  expect(asciiDigits(others) === others).toBe(true);
});

// The Chinese numerals of `hanidec` are letters to Unicode.
const SYSTEMS = Intl.supportedValuesOf("numberingSystem").filter((system) => system !== "hanidec");

test.each(SYSTEMS)("reads what Intl writes in %s", (numberingSystem) => {
  const written = new Intl.NumberFormat("en", { numberingSystem, useGrouping: false }).format(9876543210);
  expect(asciiDigits(written)).toBe("9876543210");
});

test("digits are mixed only where they come from two rows", () => {
  expect(ROWS.filter(hasMixedDigits)).toEqual([]);
  const neighbours = ROWS.slice(1).map((row, index) => `${ROWS[index]}-${row}`);
  expect(neighbours.every(hasMixedDigits)).toBe(true);
  expect(hasMixedDigits("no digits")).toBe(false);
});
