import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

/** Whether it is a UUID as it stands, as most are. */
export function isPlainUuid(value: unknown): boolean {
  return typeof value === "string" && UUID.test(value);
}

export function parseUuid(value: unknown): Parsed<string> {
  if (isPlainUuid(value)) return value as string;
  const text = readText(value, "uuid");
  if (typeof text !== "string") return text;
  const lower = text.toLowerCase();
  return UUID.test(lower) ? lower : new Failure("uuid");
}
