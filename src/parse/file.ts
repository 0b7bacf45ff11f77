import { isFile } from "../base/kind.js";
import { assertBound, misuse } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Failure, type Parsed } from "./failure.js";
import { isAbsent } from "./input.js";

/** The options of `file`. */
export interface FileOptions extends MessageOptions {
  /** The largest size allowed. 0 is a real bound. */
  maxBytes?: number | undefined;
  /** The media types allowed, such as `["image/*", "application/pdf"]`. The type is what the sender claims. */
  types?: readonly string[] | undefined;
}

export function parseFile(value: unknown, options?: Message | FileOptions): Parsed<File | Blob> {
  const { maxBytes: max, types } = (options ?? {}) as FileOptions;
  assertBound(max ?? 0);
  if (types?.some((type) => !type.includes("/"))) misuse('a file type must be like "image/*"');
  if (isAbsent(value)) return undefined;
  try {
    if (isFile(value)) {
      const claimed = value.type.replace(/ *;.*/, "").toLowerCase();
      const matches = [claimed, claimed.replace(/\/.+/, "/*"), "*/*"];
      if (max != null && value.size > max) return new Failure("fileSize", { max });
      return !types || types.some((type) => matches.includes(type.toLowerCase()))
        ? value
        : new Failure("fileType", { types: [...types] });
    }
  } catch {
    // It only claimed to be a file.
  }
  return new Failure("file");
}
