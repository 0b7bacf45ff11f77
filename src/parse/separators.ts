import { cached } from "../base/cache.js";
import { misuse } from "../base/misuse.js";

/** How one locale writes numbers. */
export interface Separators {
  /** Captures the whole part with its sign, the fraction, and the exponent. */
  pattern: RegExp;
  format(number: number): string;
}

function isKnown(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

export const separatorsOf: (locale: string) => Separators = /* @__PURE__ */ cached((locale) => {
  // `Intl` would fall back to the machine's locale, and `1.234` would then depend on where the code runs.
  if (!isKnown(locale)) misuse(`unknown locale "${locale}"`);
  const { format } = new Intl.NumberFormat(locale);
  // India groups in twos before the last three digits, so the size of a group is read off too.
  const [, digits = "", mark = "", point] = /(\p{N}+)(.)\p{N}{3}(.)\p{N}$/u.exec(format(1234567.5)) ?? [];
  const group = `[${mark.replace(/\s/, "\\p{Zs}").replace(/['’]/, "'’")}]`;
  const size = [...digits].length;
  const grouped = `[1-9]\\d{0,${size - 1}}(?:${group}\\d{${size}})*${group}\\d{3}`;
  return { format, pattern: new RegExp(`^([+-]?(?:${grouped}|\\d*))([${point}]\\d*)?([eE][+-]?\\d+)?$`, "u") };
});
