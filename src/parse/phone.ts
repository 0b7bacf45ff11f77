import { Failure, type Parsed } from "./failure.js";
import { asciiDigits, readText } from "./input.js";

const MIN_DIGITS = 5;
const MAX_LENGTH = 20;
const SHAPE = /^(?:[ ()./-]*\+)?[\d ()./-]+$/;

// The 0 that is dialled only at home. Italy's is part of the number.
const TRUNK_ZERO = /^(\(?(?:\+|00)(?!39)[1-9]\d{0,2}\)?)\(0\)/;

export function parsePhone(value: unknown, international: boolean): Parsed<string> {
  const typed = readText(value, "phone");
  if (typeof typed !== "string") return typed;
  if (typed.length > MAX_LENGTH) return new Failure("phone");
  // Japanese keyboards give the long vowel mark ー for the hyphen key.
  const text = asciiDigits(typed).replace(/[\p{Pd}\p{Zs}ー]/gu, " ");
  if (!SHAPE.test(text)) return new Failure("phone");
  const number = text.replace(/[ ./]/g, "").replace(TRUNK_ZERO, "$1").replace(/[()]/g, "");
  const plus = number.startsWith("+");
  if (number.length - Number(plus) < MIN_DIGITS) return new Failure("phone");
  return international && !plus ? new Failure("phoneInternational") : number;
}
