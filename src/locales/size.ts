/** A language's symbols for KiB, MiB, GiB and TiB, which `Intl` lacks. */
export type BinaryUnits = readonly [string, string, string, string];

interface Size {
  amount: number;
  /** The unit of `Intl` that it is written like. */
  unit: string;
  /** What stands in place of that unit's symbol. */
  symbol?: string | undefined;
}

const UNITS = ["kilobyte", "megabyte", "gigabyte", "terabyte"];
const TENTHS = 10;

/** The shortest exact way to state a size, with one decimal place at most. A limit that is rounded would mislead. */
function sizeOf(bytes: number, binaryUnits: BinaryUnits): Size {
  const sizes = UNITS.flatMap((unit, index) => [
    { unit, factor: 1000 ** (index + 1) },
    { unit, factor: 1024 ** (index + 1), symbol: binaryUnits[index] },
  ])
    .filter(({ factor }) => bytes >= factor && (bytes * TENTHS) % factor === 0)
    .map((size) => ({ ...size, amount: bytes / size.factor }))
    .sort((a, b) => `${a.amount}`.length - `${b.amount}`.length || a.amount - b.amount);
  return sizes[0] ?? { amount: bytes, unit: "byte" };
}

/**
 * Gives a function that writes a number of bytes in a language: `5 MB`, `2 MiB` or `1234 bytes`.
 * @param byteUnit The word for bytes, where `Intl` has only the English one.
 */
export function sizeWriter(
  language: string,
  binaryUnits: BinaryUnits = ["KiB", "MiB", "GiB", "TiB"],
  byteUnit?: string,
): (bytes: number) => string {
  // Kept, since they are slow to make and each file of a long list may fail.
  const formats: Record<string, Intl.NumberFormat> = {};
  return (bytes) => {
    const { amount, unit, symbol = unit === "byte" ? byteUnit : undefined } = sizeOf(bytes, binaryUnits);
    formats[unit] ??= new Intl.NumberFormat(language, {
      style: "unit",
      unit,
      unitDisplay: unit === "byte" ? "long" : "short",
      numberingSystem: "latn",
      useGrouping: false,
    });
    const parts = formats[unit].formatToParts(amount);
    return parts.map(({ type, value }) => (type === "unit" && symbol) || value).join("");
  };
}
