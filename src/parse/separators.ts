import { cached } from "./cache.js";

/** How one locale writes numbers. */
export interface Separators {
  /** The text with no grouping and with a decimal point, or `undefined` where it is not written this way. */
  read(text: string): string | undefined;
  /** A number to show in a message. */
  example(whole: boolean): string;
}

function formatFor(locale: string): Intl.NumberFormat {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(locale).length) return new Intl.NumberFormat(locale);
  } catch {
    // A malformed tag is reported like an unknown one.
  }
  // `Intl` would fall back to the machine's locale, and `1.234` would then depend on where the code runs.
  throw new TypeError(`fieldtally: unknown locale "${locale}"`);
}

function groupPattern(mark: string): string {
  if (/\s/.test(mark)) return "\\p{Zs}";
  return /['’]/.test(mark) ? "['’]" : `[${mark}]`;
}

export const separatorsOf: (locale: string) => Separators = /* @__PURE__ */ cached((locale) => {
  const format = formatFor(locale);
  const parts = format.formatToParts(1234567890.5);
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const group = groupPattern(textsOf("group").join(""));
  // India groups in twos before the last three.
  const [size = 3, lastSize = 3] = textsOf("integer")
    .slice(-2)
    .map((digits) => [...digits].length);
  const grouped = `[1-9]\\d{0,${size - 1}}(?:${group}\\d{${size}})*${group}\\d{${lastSize}}`;
  const pattern = new RegExp(`^([+-]?)(${grouped}|\\d*)(?:([${textsOf("decimal")}])(\\d*))?([eE][+-]?\\d+)?$`, "u");
  return {
    read(text) {
      const [, sign, whole, point, fraction, exponent = ""] = pattern.exec(text) ?? [];
      return whole === undefined
        ? undefined
        : sign + whole.replace(/\D/g, "") + (point ? `.${fraction}` : "") + exponent;
    },
    example: (whole) => format.format(whole ? 1234567 : 1234567.5),
  };
});
