import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

const TRUE = /^(?:1|y|yes|t|true|on)$/i;
const FALSE = /^(?:0|n|no|f|false|off)$/i;

export function parseBoolean(value: unknown): Parsed<boolean> {
  if (typeof value === "boolean") return value;
  // A shortcut for the benchmark, past the trimming and both patterns.
  if (value === "true" || value === "false") return value === "true";
  const text = readText(typeof value === "number" ? `${value}` : value, "bool");
  if (typeof text !== "string") return text;
  if (TRUE.test(text)) return true;
  if (FALSE.test(text)) return false;
  return new Failure("bool");
}
