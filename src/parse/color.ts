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
    const rgb = Number.parseInt(hex.slice(1), 16);
    this.r = rgb >> 16;
    this.g = (rgb >> 8) & 255;
    this.b = rgb & 255;
  }

  /** The same as `hex`. */
  toString(): string {
    return this.hex;
  }
}

export function parseHexColor(value: unknown): Parsed<Color> {
  const text = readText(value, "hexColor");
  if (typeof text !== "string") return text;
  if (!/^#(?:[\da-f]{3}){1,2}$/i.test(text)) return new Failure("hexColor");
  return new Color((text.length === 4 ? text.replace(/\w/g, "$&$&") : text).toLowerCase());
}
