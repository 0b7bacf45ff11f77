import { describeFile } from "../kind.js";
import type { Message, MessageOptions } from "../wording.js";
import { assertBound, Failure, type Parsed } from "./failure.js";
import { isAbsent } from "./input.js";

/** The options of `file`. */
export interface FileOptions extends MessageOptions {
  /** The largest size allowed. 0 is a real bound. */
  maxBytes?: number | undefined;
  /** The media types allowed, such as `["image/*", "application/pdf"]`. The type is what the sender claims. */
  types?: readonly string[] | undefined;
}

function hasType(claimed: string, types: readonly string[]): boolean {
  const essence = claimed.replace(/;.*/s, "").trim().toLowerCase();
  const matches = [essence, essence.replace(/\/.+/s, "/*"), "*/*"];
  return types.some((type) => matches.includes(type.toLowerCase()));
}

export function parseFile(value: unknown, options?: Message | FileOptions): Parsed<File | Blob> {
  const { maxBytes, types } = (options ?? {}) as FileOptions;
  assertBound(maxBytes ?? 0);
  if (types?.some((type) => !type.includes("/"))) throw new TypeError('fieldtally: file types look like "image/png"');
  if (isAbsent(value)) return undefined;
  const file = describeFile(value);
  if (!file) return new Failure("file");
  if (maxBytes != null && file.size > maxBytes) return new Failure("fileSize", { max: maxBytes });
  return types && !hasType(file.type, types) ? new Failure("fileType", { types: [...types] }) : (value as Blob);
}
