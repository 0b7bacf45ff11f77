import type { Message, MessageOptions } from "../messages/types.js";
import { Failure, type Parsed } from "./failure.js";
import { asciiDigits, readText } from "./input.js";
import { type Separators, separatorsOf } from "./separators.js";

/** The options of `integer` and `number`. */
export interface NumberOptions extends MessageOptions {
  /** Reads text with this locale's grouping and decimal separators, such as `1.234,5` for `"de"`. */
  locale?: string | undefined;
}

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Gives the number as ASCII text that `Number` and `BigInt` read as it was meant. */
function readDigits(value: unknown, code: "integer" | "number", separators?: Separators): Parsed<string> {
  const typed = readText(value, code);
  const whole = code === "integer";
  const pattern = whole ? WHOLE : DECIMAL;
  if (typeof typed !== "string" || (!separators && pattern.test(typed))) return typed;

  const text = asciiDigits(typed);
  const parts = separators?.pattern.exec(text);
  const plain = parts
    ? `${parts[1]?.replace(/[^\d-]/g, "")}${parts[2]?.replace(/./, ".") ?? ""}${parts[3] ?? ""}`
    : text.replace("٫", ".");
  if (parts !== null && pattern.test(plain)) return plain;
  const digitsAndSeparators = /^[+-]?[.,]?\d[\d.,'’٫٬\s]*$/;
  if (digitsAndSeparators.test(text)) {
    if (separators && !parts)
      return new Failure("numberSeparators", { example: separators.format(whole ? 1234567 : 1234567.5) });
    if (plain.includes(",")) return new Failure("numberComma", { example: whole ? "1234" : "1234.5" });
  }
  return new Failure(code);
}

function separatorsIn(options: Message | NumberOptions | undefined): Separators | undefined {
  const locale = (options as NumberOptions | undefined)?.locale;
  return locale == null ? undefined : separatorsOf(locale);
}

/** Adding 0 turns -0 into 0. */
function exactly(whole: number): number | Failure {
  return Number.isSafeInteger(whole) ? whole + 0 : new Failure("numberTooLarge");
}

export function parseInteger(value: unknown, options?: Message | NumberOptions): Parsed<number> {
  const separators = separatorsIn(options);
  if (Number.isInteger(value)) return exactly(value as number);
  const digits = readDigits(value, "integer", separators);
  return typeof digits === "string" ? exactly(Number(digits)) : digits;
}

export function parseBigint(value: unknown): Parsed<bigint> {
  if (typeof value === "bigint") return value;
  // A number past the safe range has already lost digits.
  const whole = typeof value === "number" ? parseInteger(value) : readDigits(value, "integer");
  return whole === undefined || whole instanceof Failure ? whole : BigInt(whole);
}

export function parseNumber(value: unknown, options?: Message | NumberOptions): Parsed<number> {
  const separators = separatorsIn(options);
  if (Number.isFinite(value)) return value as number;
  const digits = readDigits(value, "number", separators);
  if (typeof digits !== "string") return digits;
  const number = Number(digits);
  // A fraction may round, but a long row of digits is often an ID, and must come back as it was sent.
  const changed =
    Math.abs(number) >= 2 ** 53 &&
    WHOLE.test(digits) &&
    BigInt(digits).toLocaleString("en") !== number.toLocaleString("en");
  return Number.isFinite(number) && !changed ? number : new Failure("numberTooLarge");
}

export function parseInBase(value: unknown, code: "hex" | "octal"): Parsed<number> {
  const text = readText(value, code);
  if (typeof text !== "string") return text;
  const hex = code === "hex";
  const parts = (hex ? /^([+-]?)(?:0x)?([\da-f]+)$/i : /^([+-]?)(?:0o)?([0-7]+)$/i).exec(text.replace("−", "-"));
  return parts ? exactly(Number.parseInt(`${parts[1]}${parts[2]}`, hex ? 16 : 8)) : new Failure(code);
}
