import { isFile, kindOf } from "../base/kind.js";
import { assertBound, misuse } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Failure, type Parsed, toParam } from "./failure.js";
import { isAbsent } from "./input.js";
import { isOptionalList, optionsOf } from "./options.js";

/** The options of `file`. */
export interface FileOptions extends MessageOptions {
  /** The smallest size allowed. 1 refuses a file with nothing in it. */
  minBytes?: number | undefined;
  /** The largest size allowed. 0 is a real bound. */
  maxBytes?: number | undefined;
  /**
   * The media types and extensions allowed, as in HTML's `accept`: `["image/*", "text/csv", ".csv"]`. A file must
   * match one. Its type and name are what the sender claims.
   */
  types?: readonly string[] | undefined;
}

const EXTENSION = /^\.[^\s,/*]+$/;

/** An entry may be a whole `accept` attribute: `"image/png, .pdf"`. */
function splitAccept(entry: string): string[] {
  return entry.split(",").map((type) => type.trim());
}

function isTypeOrExtension(entry: unknown): boolean {
  return typeof entry === "string" && splitAccept(entry).every((type) => type.includes("/") || EXTENSION.test(type));
}

/** Without parameters such as `; charset=utf-8`. */
function mediaTypeOf(file: File): string {
  const [type = ""] = file.type.split(";", 1);
  return type.trim().toLowerCase();
}

function isAccepted(file: File, types: readonly string[]): boolean {
  // A `Blob` has no name.
  const name = (file.name ?? "").toLowerCase();
  const type = mediaTypeOf(file);
  const matching = [type, type.replace(/\/.+/, "/*"), "*/*"];
  return types
    .map((entry) => entry.toLowerCase())
    .some((entry) => (EXTENSION.test(entry) ? name.endsWith(entry) : matching.includes(entry)));
}

function judge(file: File, { minBytes, maxBytes, types }: FileOptions): File | Failure {
  if (typeof file.size !== "number" || typeof file.type !== "string") return new Failure("file");
  if (maxBytes != null && file.size > maxBytes) return new Failure("fileSize", { max: toParam(maxBytes) });
  if (minBytes != null && file.size < minBytes) return new Failure("fileMinSize", { min: toParam(minBytes) });
  const accepted = types?.flatMap(splitAccept);
  return accepted && !isAccepted(file, accepted) ? new Failure("fileType", { types: accepted }) : file;
}

export function parseFile(value: unknown, options?: Message | FileOptions): Parsed<File | Blob> {
  const settings = optionsOf(options);
  assertBound(settings.minBytes ?? 0);
  assertBound(settings.maxBytes ?? 0);
  if (!isOptionalList(settings.types, isTypeOrExtension)) misuse('types must be an array like ["image/*", ".pdf"]');
  if (isAbsent(value)) return undefined;
  try {
    const isOneOfList = kindOf(value) === "FileList" && (value as FileList).length === 1;
    const file = isOneOfList ? (value as FileList)[0] : value;
    return isFile(file) ? judge(file, settings) : new Failure("file");
  } catch {
    // It only claimed to be a file.
    return new Failure("file");
  }
}
