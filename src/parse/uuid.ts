import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

export function parseUuid(value: unknown): Parsed<string> {
  const text = readText(value, "uuid");
  if (typeof text !== "string") return text;
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text.toLowerCase() : new Failure("uuid");
}
