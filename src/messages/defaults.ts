import type { Messages } from "./types.js";

/**
 * The default messages. Assign to one to change it for the whole process; for one request, pass `messages` to the
 * `Validator`.
 */
export const messages: Messages = {
  required: "must be set",
  invalid: "must be a valid value",

  text: "must be text",
  lenLonger: "must be longer than %d characters",
  lenShorter: "must be shorter than %d characters",
  utf8: "must be valid Unicode text",
  contains: "cannot contain the characters ‘%s’",
  match: "must be in the expected format",
  include: "must be one of ‘%s’",
  exclude: "cannot be ‘%s’",

  integer: "must be a whole number",
  number: "must be a number",
  numberComma: "must be written without a comma (like %s)",
  numberSeparators: "must use separators as in %s",
  numberTooLarge: "is too large a number to read exactly",
  hex: "must be a hexadecimal number",
  octal: "must be an octal number",
  rangeHigher: "must be %d or higher",
  rangeLower: "must be %d or lower",
  bool: "must be a boolean",

  date: "must be a date as ‘%s’",
  dateTime: "must be a date and time with an offset (like 2024-01-31T09:30:00Z)",
  ambiguousDate: "can be read as more than one date",
  dateLater: "must be %s or later",
  dateEarlier: "must be %s or earlier",

  email: "must be a valid email address",
  domain: "must be a valid domain",
  hostname: "must be a valid hostname",
  url: "must be a valid url",
  urlScheme: "must use one of the schemes ‘%s’",
  urlUnsafeScheme: "cannot use an unsafe scheme",
  ipv4: "must be a valid IPv4 address",
  ipv6: "must be a valid IPv6 address",
  ip: "must be a valid IPv4 or IPv6 address",
  hexColor: "must be a valid color code",
  phone: "must be a valid phone number",
  phoneInternational: "must start with + and a country code",
  uuid: "must be a valid UUID",

  file: "must be a file",
  fileSize: "must be %d bytes or smaller",
  fileType: "must be a file of type ‘%s’",
  object: "must be an object",
  listMin: "must have %d or more items",
  listMax: "must have %d or fewer items",
  tooDeep: "must be nested %d or fewer levels deep",
  tooManyErrors: "has more than %d errors",
};
