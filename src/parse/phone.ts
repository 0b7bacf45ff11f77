import { asciiNumeral } from "./digits.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

const NUMBER = /^(?:\d{5,20}|\+[1-9]\d{4,16})$/;

const TEL_SCHEME = /^\s*tel:/i;
const ZERO_WIDTH = /[\p{Cf}\p{DI}]/gu;
/** Japanese keyboards give the long vowel mark ー for the hyphen key. */
const SEPARATORS = /[\p{Pd}\p{Zs}ー./]+/gu;
const SPACES_AND_BRACKETS = /[ ()]/g;

/** A country code, and then in brackets the 0 that is dialled only at home: `+44 (0)20` or `0044 (020)`. */
const BRACKETED_ZERO = /^[ (]*(?<exit>\+|0 ?0)[ (]*(?<country>[1-9]\d{0,2})[ )]*\( ?0(?<rest>.*)$/;

/** A country code, and the rest of the number where that starts with a bracket. */
const BEFORE_BRACKET = /^([ (]*(?:\+|0 ?0)[ (]*\d{1,3}[ )]*)(\(.*)$/;

/** By country code: a trunk prefix in brackets that is not a plain 0. */
const TRUNK_PREFIXES = /* @__PURE__ */ new Map([
  ["1", /^\( ?1 ?\)/], // North America
  ["7", /^\( ?8(?: ?\)|(?=(?:[ )]*\d){10}$))/], // Russia and Kazakhstan; with fewer digits, the 8 starts an area code
  ["36", /^\( ?0 ?6(?=(?:[ )]*\d){8})/], // Hungary; with fewer digits, the 6 starts an area code
  ["52", /^\( ?0(?:1|4[45]) ?\)/], // Mexico
  ["370", /^\( ?8 ?\)/], // Lithuania
  ["375", /^\( ?8 ?0? ?\)/], // Belarus
  ["993", /^\( ?8 ?\)/], // Turkmenistan
]);

/**
 * The numbers whose first digit after the country code is a 0 that belongs to them. One that is too long to be such a
 * number was written with a needless 0.
 */
const KEEPS_ZERO = [
  /^390[1-9]/, // Italy and the Vatican
  /^2250\d{0,9}$/, // Côte d'Ivoire
  /^2260\d{0,7}$/, // Burkina Faso
  /^2290\d{0,9}$/, // Benin
  /^2410\d{0,7}$/, // Gabon
  /^2420\d{0,8}$/, // Congo
  /^25006\d{6}$/, // Rwanda
  /^3780549/, // San Marino
  /^9920\d{0,8}$/, // Tajikistan
];

/** What may follow a number: a mark or word for "extension" and digits, or a pause and too few for a second number. */
const EXTENSION_WORD =
  "x|xt|ex|extn?|extensi[oó]n|poste|durchwahl|dw|ramal|anexo|int|interno|toestel|wew|ankn|dahili|доб|дод|内線|分机|转|내선";
const NAMED_EXTENSION = /* @__PURE__ */ new RegExp(`^[,;]*(?:[#~]|${EXTENSION_WORD})[:=#]?\\d+#?$`, "i");
const PAUSED_EXTENSION = /^[,;]+(?:\d{1,4}|\d+#)$/;
const LEADING_NUMBER = /^\+?\d{5,}/;

function compact(text: string): string {
  return text.replace(SPACES_AND_BRACKETS, "");
}

/** Takes text with spaces as its only separators, and gives it with no space, bracket or trunk prefix. */
function dialled(spaced: string): string {
  const [, exitAndCountry = "", national = ""] = BEFORE_BRACKET.exec(spaced) ?? [];
  const prefix = TRUNK_PREFIXES.get(compact(exitAndCountry).replace(/^(?:\+|00)/, ""));
  if (prefix?.test(national)) return compact(exitAndCountry + national.replace(prefix, ""));

  const { exit, country, rest = "" } = BRACKETED_ZERO.exec(spaced)?.groups ?? {};
  if (!exit) return compact(spaced);
  const withZero = compact(`${country}0${rest}`);
  const keepsZero = KEEPS_ZERO.some((pattern) => pattern.test(withZero));
  return compact(keepsZero ? spaced : exit + country + rest);
}

function hasExtension(text: string): boolean {
  if (!LEADING_NUMBER.test(text)) return false;
  const rest = text.replace(LEADING_NUMBER, "").normalize("NFKC");
  return NAMED_EXTENSION.test(rest) || PAUSED_EXTENSION.test(rest);
}

export function parsePhone(value: unknown): Parsed<string> {
  const typed = readText(value, "phone");
  if (typeof typed !== "string") return typed;
  const visible = typed.replace(ZERO_WIDTH, "").replace(TEL_SCHEME, "");
  const number = dialled(asciiNumeral(visible).replace(SEPARATORS, " "));
  if (NUMBER.test(number)) return number;
  return new Failure(hasExtension(number) ? "phoneExtension" : "phone");
}

export function parsePhoneInternational(value: unknown): Parsed<string> {
  const number = parsePhone(value);
  if (typeof number !== "string") return number;
  return number.startsWith("+") ? number : new Failure("phoneInternational");
}
