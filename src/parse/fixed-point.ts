/** A decimal number that no float has rounded: `units` divided by ten to the power of `places`. */
export interface FixedPoint {
  units: bigint;
  places: number;
}

/** The same number with at least as many places. */
export function widen(number: FixedPoint, places: number): FixedPoint {
  if (places <= number.places) return number;
  return { units: number.units * 10n ** BigInt(places - number.places), places };
}

/** Reads decimal text, or a finite number as JavaScript writes it, which may be with an exponent. */
export function toFixedPoint(number: string | number | bigint): FixedPoint {
  const [mantissa = "", exponent = "0"] = `${number}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return widen({ units: BigInt(whole + fraction), places: fraction.length - Number(exponent) }, 0);
}

export function isLess(left: FixedPoint, right: FixedPoint): boolean {
  return widen(left, right.places).units < widen(right, left.places).units;
}

export function writeFixedPoint({ units, places }: FixedPoint): string {
  if (places === 0) return `${units}`;
  const sign = units < 0n ? "-" : "";
  const digits = `${units}`.replace("-", "").padStart(places + 1, "0");
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
