import { Failure, type Parsed } from "./failure.js";
import { asciiDigits, readText } from "./input.js";

const MAX_LENGTH = 20;

export function parsePhone(value: unknown): Parsed<string> {
  const typed = readText(value, "phone");
  if (typeof typed !== "string") return typed;
  // The 0 that is dialled only at home. Italy's is part of the number.
  const trunkZero = /^(\(?(?:\+|00)(?!39)[1-9]\d{0,2}\)?)\(0\)/;
  // Japanese keyboards give the long vowel mark ー for the hyphen key.
  const number = asciiDigits(typed)
    .replace(/[\p{Pd}\p{Zs}ー./]/gu, "")
    .replace(trunkZero, "$1")
    .replace(/[()]/g, "");
  if (typed.length > MAX_LENGTH || !/^\+?\d{5,}$/.test(number)) return new Failure("phone");
  return number;
}

export function parsePhoneInternational(value: unknown): Parsed<string> {
  const number = parsePhone(value);
  if (typeof number !== "string") return number;
  return number.startsWith("+") ? number : new Failure("phoneInternational");
}
