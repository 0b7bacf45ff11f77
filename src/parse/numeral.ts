import { Failure, type Parsed } from "./failure.js";
import { asciiDigits, readText } from "./input.js";
import { dropSeparators, type Separators } from "./separators.js";

/** A way to write numbers that a check accepts. */
export interface Notation {
  /** Matches a number in ASCII, with no grouping. */
  pattern: RegExp;
  /** The failure of text that is no such number. */
  code: "integer" | "number";
}

const ARABIC_POINT = "٫";
const DIGITS_AND_SEPARATORS = /^[+-]?[.,]?\d[\d.,'’٫٬\s]*$/;

function readLocal(text: string, { pattern, code }: Notation, separators: Separators): string | Failure {
  const plain = dropSeparators(text, separators);
  if (plain !== undefined) return pattern.test(plain) ? plain : new Failure(code);
  if (!DIGITS_AND_SEPARATORS.test(text)) return new Failure(code);
  return new Failure("numberSeparators", { example: separators.format(code === "integer" ? 1234567 : 1234567.5) });
}

function readPlain(text: string, { pattern, code }: Notation): string | Failure {
  const plain = text.replace(ARABIC_POINT, ".");
  if (pattern.test(plain)) return plain;
  if (!DIGITS_AND_SEPARATORS.test(text) || !text.includes(",")) return new Failure(code);
  return new Failure("numberComma", { example: code === "integer" ? "1234" : "1234.5" });
}

/** Gives a typed number as ASCII text that `Number` and `BigInt` read as it was meant. */
export function readNumeral(value: unknown, notation: Notation, separators?: Separators): Parsed<string> {
  const typed = readText(value, notation.code);
  if (typeof typed !== "string") return typed;
  if (separators) return readLocal(asciiDigits(typed), notation, separators);
  // A shortcut for the benchmark: most numbers need no rewriting.
  if (notation.pattern.test(typed)) return typed;
  return readPlain(asciiDigits(typed), notation);
}
