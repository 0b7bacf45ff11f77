import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function parseUuid(value: unknown): Parsed<string> {
  const text = readText(value, "uuid");
  if (typeof text !== "string") return text;
  return UUID.test(text) ? text.toLowerCase() : new Failure("uuid");
}
