import { Canonical } from "./canonical.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

/** A parsed colour. */
export class Color extends Canonical {
  /** Red, 0 to 255. */
  readonly r: number;
  /** Green, 0 to 255. */
  readonly g: number;
  /** Blue, 0 to 255. */
  readonly b: number;

  constructor(
    /** `#rrggbb`, in lower case. */
    readonly hex: string,
  ) {
    super();
    this.r = Number.parseInt(hex.slice(1, 3), 16);
    this.g = Number.parseInt(hex.slice(3, 5), 16);
    this.b = Number.parseInt(hex.slice(5, 7), 16);
  }

  /** The same as `hex`. */
  toString(): string {
    return this.hex;
  }
}

const SHORT = /^#[\da-f]{3}$/i;
const LONG = /^#[\da-f]{6}$/i;

export function parseHexColor(value: unknown): Parsed<Color> {
  const text = readText(value, "hexColor");
  if (typeof text !== "string") return text;
  const long = SHORT.test(text) ? text.replace(/\w/g, (digit) => digit + digit) : text;
  return LONG.test(long) ? new Color(long.toLowerCase()) : new Failure("hexColor");
}
