import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

const YES = ["true", "on", "1", "yes", "y", "t"];
const NO = ["false", "off", "0", "no", "n", "f"];

export function parseBoolean(value: unknown): Parsed<boolean> {
  if (typeof value === "boolean") return value;
  if (value === 1 || value === 0) return value === 1;
  const text = readText(value, "bool");
  if (typeof text !== "string") return text;
  const lower = text.toLowerCase();
  if (YES.includes(lower)) return true;
  return NO.includes(lower) ? false : new Failure("bool");
}
