import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

export function parseBoolean(value: unknown): Parsed<boolean> {
  if (typeof value === "boolean") return value;
  const text = readText(typeof value === "number" ? `${value}` : value, "bool");
  if (typeof text !== "string") return text;
  return /^(1|y|yes|t|true|on)$/i.test(text) || (/^(0|n|no|f|false|off)$/i.test(text) ? false : new Failure("bool"));
}
