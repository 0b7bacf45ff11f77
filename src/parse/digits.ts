import { BEYOND_ASCII, codePointOf } from "./characters.js";

const DIGIT = /\p{Nd}/u;
const DIGITS = /\p{Nd}/gu;
const FOREIGN_DIGITS = /(?![0-9])\p{Nd}/gu;
const FULL_WIDTH_PUNCTUATION = /[（）＋，－．／]/g;

/** The code point of the zero of each digit met so far. Unicode has fewer than a thousand digits. */
const zeros = /* @__PURE__ */ new Map<number, number>();

/** Unicode promises that a script's digits stand in a row from 0 to 9, so no table can go out of date. */
function findZero(digit: number): number {
  let first = digit;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  // Some rows follow each other with no gap.
  return digit - ((digit - first) % 10);
}

function zeroOf(digit: number): number {
  const zero = zeros.get(digit) ?? findZero(digit);
  zeros.set(digit, zero);
  return zero;
}

export function hasForeignDigits(text: string): boolean {
  return BEYOND_ASCII.test(text) && text.search(FOREIGN_DIGITS) >= 0;
}

/** Writes the decimal digits of every script in ASCII, and changes nothing else. */
export function asciiDigits(text: string): string {
  return text.replace(FOREIGN_DIGITS, (character) => {
    const digit = codePointOf(character);
    return `${digit - zeroOf(digit)}`;
  });
}

/** As `asciiDigits`, and also for the minus sign and the full-width punctuation that stands between digits. */
export function asciiNumeral(text: string): string {
  return asciiDigits(text)
    .replace(FULL_WIDTH_PUNCTUATION, (mark) => mark.normalize("NFKC"))
    .replaceAll("−", "-");
}

/** Whether the text has digits of more than one script. ASCII counts as one. */
export function hasMixedDigits(text: string): boolean {
  const digits = text.match(DIGITS) ?? [];
  const scripts = new Set(digits.map(codePointOf).map(zeroOf));
  return scripts.size > 1;
}
