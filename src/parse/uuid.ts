import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

// Written out, since counts such as `{8}` take more than twice the time in V8.
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx$".replaceAll("x", "[\\da-f]"),
);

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
