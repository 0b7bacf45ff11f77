import type { Messages } from "fieldtally";
import type { Locale } from "fieldtally/locales";
import { expectTypeOf, test } from "vitest";

// The names of version 0.1.0. Never add to them: a later message must be optional.
type CoreCode =
  | "required"
  | "invalid"
  | "text"
  | "lenLonger"
  | "lenShorter"
  | "utf8"
  | "contains"
  | "match"
  | "include"
  | "exclude"
  | "integer"
  | "number"
  | "numberComma"
  | "numberSeparators"
  | "numberTooLarge"
  | "hex"
  | "octal"
  | "rangeHigher"
  | "rangeLower"
  | "bool"
  | "date"
  | "dateTime"
  | "ambiguousDate"
  | "dateLater"
  | "dateEarlier"
  | "email"
  | "domain"
  | "hostname"
  | "url"
  | "urlScheme"
  | "urlUnsafeScheme"
  | "ipv4"
  | "ipv6"
  | "ip"
  | "hexColor"
  | "phone"
  | "phoneInternational"
  | "uuid"
  | "file"
  | "fileSize"
  | "fileType"
  | "object"
  | "listMin"
  | "listMax"
  | "tooDeep"
  | "tooManyErrors";
type HelperCode =
  | "requireValue"
  | "requireNotNil"
  | "requireNotEmpty"
  | "requireLen"
  | "requireMinLen"
  | "requireMaxLen"
  | "requireLenBetween"
  | "requireOneOf"
  | "requireExactlyNOf"
  | "requireFieldWhen"
  | "allowFieldWhen";

test("a complete set written for 0.1.0 still compiles", () => {
  expectTypeOf<Record<CoreCode, string>>().toExtend<Messages>();
  expectTypeOf<Record<CoreCode | HelperCode, string>>().toExtend<Locale>();
});

test("a set that lacks one of those names does not", () => {
  expectTypeOf<Record<Exclude<CoreCode, "email">, string>>().not.toExtend<Messages>();
  expectTypeOf<Record<CoreCode, string>>().not.toExtend<Locale>();
});

test("a later message has typed params", () => {
  expectTypeOf<{ timeSkipped: (params: { timeZone: string }) => string }>().toExtend<Partial<Locale>>();
  expectTypeOf<{ timeSkipped: (params: { max: number }) => string }>().not.toExtend<Partial<Locale>>();
});
