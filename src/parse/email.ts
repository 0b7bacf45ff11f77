import isEmail from "validator/lib/isEmail.js";
import { misuse } from "../base/misuse.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Canonical } from "./canonical.js";
import { BEYOND_ASCII, INVISIBLE } from "./characters.js";
import { FINAL_DOT, PLAIN_DOMAIN, PLAIN_LENGTH, toDomain } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText, trim } from "./input.js";
import { optionsOf } from "./options.js";

/** The options of `email`. */
export interface EmailOptions extends MessageOptions {
  /** `false` refuses `Ada <ada@example.com>` and `<ada@example.com>`. */
  displayName?: boolean | undefined;
  /** `true` refuses a local part that is not ASCII, which many mail servers cannot deliver to. */
  ascii?: boolean | undefined;
}

/** A parsed email address. */
export class EmailAddress extends Canonical {
  constructor(
    /** The display name, or `""`. */
    readonly name: string,
    /** The local part as typed, at the ASCII domain. */
    readonly address: string,
    /** The domain in lower-case ASCII. */
    readonly domain: string,
  ) {
    super();
  }

  /** The same as `address`. */
  toString(): string {
    return this.address;
  }
}

const MAX_BYTES = 254;
const PLAIN = /* @__PURE__ */ new RegExp(`^[\\w+'-]+(?:\\.[\\w+'-]+)*@${PLAIN_DOMAIN}$`);

/** `Name <address>`. Outside quotes a name has no `@`, `;` or `:`, so that a list is never read as its last address. */
const NAMED = /^(?<phrase>(?:"(?:[^"\\]|\\.)*"|[^"<>@;:\\])*)<(?<address>.*)>$/;
const QUOTED_NAME = /^"(?<inner>(?:[^"\\]|\\.)*)"$/;
const ESCAPED = /\\(?<character>.)/g;

/** Keeps out what RFC 5321 forbids and `isEmail` allows: a lone quote, odd spaces, and a backslash before non-ASCII. */
const ADDRESS = /^(?<local>"(?:[^"\\\s]| |\\[ -~])*"|[^"\s@]+)@(?<host>[^@]+)$/;
/** What keyboards and word processors put in place of ASCII: full-width forms, typographic quotes, and dashes. */
const LOOKALIKE = /(?!["'-])[！-～´′″\p{Quotation_Mark}\p{Dash}]/u;
const SURROGATES = /[\ud800-\udfff]/g;

function nameIn(phrase: string): string {
  const name = trim(phrase);
  const inner = QUOTED_NAME.exec(name)?.groups?.inner;
  return inner === undefined ? name : inner.replace(ESCAPED, "$<character>");
}

/** In UTF-8. `encodeURI` writes each byte as one character or one escape. */
function countBytes(text: string): number {
  return encodeURI(text).replace(/%../g, "_").length;
}

function isMailbox(address: string): boolean {
  // `isEmail` knows no character past U+FFFF, such as the 𠮷 of Japanese names. The stand-in has as many bytes.
  const known = address.replace(SURROGATES, "é");
  return isEmail(known, { require_tld: false }) && countBytes(known) <= MAX_BYTES;
}

function readAddress(text: string, name: string, refused: RegExp): EmailAddress | Failure {
  const { local, host } = ADDRESS.exec(text)?.groups ?? {};
  if (!local || !host) return new Failure("email");
  const character = refused.exec(local)?.[0];
  if (character) return new Failure("emailCharacter", { character });

  // Mapping the host would drop its final dot.
  if (FINAL_DOT.test(host)) return new Failure("email");
  const domain = toDomain(host);
  // Punycode would hide a pasted quote or dash in a name that cannot be registered.
  if (!domain || LOOKALIKE.test(domain.unicode)) return new Failure("email");
  const address = `${local}@${domain.name}`;
  return isMailbox(address) ? new EmailAddress(name, address, domain.name) : new Failure("email");
}

/** An address that is valid and canonical as it stands. A shortcut for the benchmark: it costs a fraction of `isEmail`. */
export function isPlainEmail(text: string): boolean {
  return text.length <= PLAIN_LENGTH && PLAIN.test(text);
}

export function parseEmail(value: unknown, options?: Message | EmailOptions): Parsed<EmailAddress> {
  const { displayName, ascii } = optionsOf(options);
  if (ascii != null && typeof ascii !== "boolean") misuse("ascii must be true or false");
  const text = readText(value, "email");
  if (typeof text !== "string") return text;
  if (isPlainEmail(text)) return new EmailAddress("", text, text.slice(text.indexOf("@") + 1));
  // Mapping the host would drop invisible characters.
  if (!text.includes("@") || INVISIBLE.test(text)) return new Failure("email");

  const mayBeNamed = displayName !== false && text.endsWith(">");
  const named = mayBeNamed ? NAMED.exec(text)?.groups : undefined;
  const name = named?.phrase ? nameIn(named.phrase) : "";
  return readAddress(named?.address ?? text, name, ascii ? BEYOND_ASCII : LOOKALIKE);
}
