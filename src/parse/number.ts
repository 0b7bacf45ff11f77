import type { Message, MessageOptions } from "../wording.js";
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
const DIGITS_AND_SEPARATORS = /^[+-]?[.,]?\d[\d.,'’٫٬\s]*$/;
const HEX = /^([+\-−]?)(?:0x)?([\da-f]+)$/i;
const OCTAL = /^([+\-−]?)(?:0o)?([0-7]+)$/i;

function separatorsIn(options: Message | NumberOptions | undefined): Separators | undefined {
  return typeof options === "object" && options?.locale != null ? separatorsOf(options.locale) : undefined;
}

/** Gives the number as ASCII text that `Number` and `BigInt` read as it was meant. */
function readDigits(value: unknown, code: "integer" | "number", separators?: Separators): Parsed<string> {
  const typed = readText(value, code);
  if (typeof typed !== "string") return typed;
  const whole = code === "integer";
  const pattern = whole ? WHOLE : DECIMAL;
  if (!separators && pattern.test(typed)) return typed;

  const text = asciiDigits(typed);
  const plain = separators ? separators.read(text) : text.replace("٫", ".");
  if (plain !== undefined && pattern.test(plain)) return plain;
  if (DIGITS_AND_SEPARATORS.test(text)) {
    if (separators && plain === undefined)
      return new Failure("numberSeparators", { example: separators.example(whole) });
    if (plain?.includes(",")) return new Failure("numberComma", { example: whole ? "1234" : "1234.5" });
  }
  return new Failure(code);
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
  return Number.isFinite(number) ? number : new Failure("numberTooLarge");
}

function parseInBase(value: unknown, code: "hex" | "octal", pattern: RegExp, base: number): Parsed<number> {
  const text = readText(value, code);
  if (typeof text !== "string") return text;
  const [, sign = "", digits] = pattern.exec(text) ?? [];
  return digits ? exactly(Number.parseInt(asciiDigits(sign) + digits, base)) : new Failure(code);
}

export function parseHex(value: unknown): Parsed<number> {
  return parseInBase(value, "hex", HEX, 16);
}

export function parseOctal(value: unknown): Parsed<number> {
  return parseInBase(value, "octal", OCTAL, 8);
}
