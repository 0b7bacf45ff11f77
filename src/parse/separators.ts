import { cached } from "../base/cache.js";
import { assertLocale } from "./locale.js";

/** How one locale writes numbers. */
export interface Separators {
  /** Has the groups `whole` (with its sign), `fraction` and `exponent`. */
  pattern: RegExp;
  format(number: number): string;
}

/** Long enough to show every separator. */
const SAMPLE = 1234567.5;

/** People type any space or apostrophe for the one that their locale prints. */
function groupPattern(mark: string): string {
  if (/\s/.test(mark)) return "\\p{Zs}";
  return /['’]/.test(mark) ? "['’]" : `[${mark}]`;
}

function compile(locale: string): Separators {
  assertLocale(locale, Intl.NumberFormat);
  const formatter = new Intl.NumberFormat(locale);
  const parts = formatter.formatToParts(SAMPLE);
  const partOf = (type: string, index: number) => parts.filter((part) => part.type === type)[index]?.value ?? "";

  const group = groupPattern(partOf("group", 0));
  // India groups in twos before the last three digits, so the size of a middle group is read off too.
  const size = [...partOf("integer", 1)].length;
  const grouped = `[1-9]\\d{0,${size - 1}}(?:${group}\\d{${size}})*${group}\\d{3}`;
  const whole = `(?<whole>[+-]?(?:${grouped}|\\d*))`;
  const fraction = `(?:[${partOf("decimal", 0)}](?<fraction>\\d*))?`;
  const exponent = "(?<exponent>[eE][+-]?\\d+)?";
  return { format: formatter.format, pattern: new RegExp(`^${whole}${fraction}${exponent}$`, "u") };
}

const compiled = /* @__PURE__ */ cached(compile);

export function separatorsOf(locale: string | undefined): Separators | undefined {
  return locale == null ? undefined : compiled(locale);
}

/** The number as JavaScript writes it, or `undefined` where the text does not keep to the separators. */
export function dropSeparators(text: string, { pattern }: Separators): string | undefined {
  const { whole, fraction, exponent = "" } = pattern.exec(text)?.groups ?? {};
  if (whole === undefined) return undefined;
  const ungrouped = whole.replace(/[^\d-]/g, "");
  return fraction === undefined ? ungrouped + exponent : `${ungrouped}.${fraction}${exponent}`;
}
