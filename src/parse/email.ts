import isEmail from "validator/lib/isEmail.js";
import type { Message, MessageOptions } from "../wording.js";
import { Canonical } from "./canonical.js";
import { hasFinalDot, toDomain } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText, trim } from "./input.js";
import { INVISIBLE } from "./text.js";

/** The options of `email`. */
export interface EmailOptions extends MessageOptions {
  /** `false` refuses `Ada <ada@example.com>` and `<ada@example.com>`. */
  displayName?: boolean | undefined;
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

const MAX_LOCAL = 64;
const MAX_ADDRESS = 254;
const PLAIN_LOCAL = /^[\w+'-]+(?:\.[\w+'-]+)*$/;

// An unquoted name has no `@`, `;` or `:`, so that a list of addresses is never read as its last one.
const NAMED = /^((?:"(?:[^"\\]|\\.)*"|[^"<>@;:\\])*)<(.*)>$/;
const QUOTED_NAME = /^"((?:[^"\\]|\\.)*)"$/;

// What RFC 5321 forbids and `isEmail` allows: a lone quote, and a backslash before anything but ASCII.
const QUOTED_LOCAL = /^"(?:[^"\\]|\\[ -~])*"$/;

function isLocalPart(local: string, domain: string): boolean {
  if (local.length <= MAX_LOCAL && PLAIN_LOCAL.test(local)) return local.length + 1 + domain.length <= MAX_ADDRESS;
  if (INVISIBLE.test(local) || /[^\S ]/.test(local) || (local.startsWith('"') && !QUOTED_LOCAL.test(local)))
    return false;
  // `isEmail` knows no character past U+FFFF, such as the 𠮷 of Japanese names. The stand-in has as many bytes.
  const address = `${local.replace(/[^\0-\uffff]/gu, "éé")}@${domain}`;
  return new TextEncoder().encode(address).length <= MAX_ADDRESS && isEmail(address, { require_tld: false });
}

function toAddress(text: string, name: string): EmailAddress | undefined {
  const at = text.lastIndexOf("@");
  if (at < 1) return undefined;
  const host = text.slice(at + 1);
  const domain = toDomain(host, false)?.name;
  if (!domain || domain.includes("_")) return undefined;
  // Mapping a host drops its final dot and its invisible characters, which an address must not have.
  if (domain !== host && (hasFinalDot(host) || INVISIBLE.test(host))) return undefined;
  const local = text.slice(0, at);
  return isLocalPart(local, domain)
    ? new EmailAddress(name, domain === host ? text : `${local}@${domain}`, domain)
    : undefined;
}

function toNamedAddress(text: string): EmailAddress | undefined {
  const [, phrase = "", address] = NAMED.exec(text) ?? [];
  if (!address || INVISIBLE.test(phrase)) return undefined;
  const name = trim(phrase);
  return toAddress(address, QUOTED_NAME.exec(name)?.[1]?.replace(/\\(.)/g, "$1") ?? name);
}

export function parseEmail(value: unknown, options?: Message | EmailOptions): Parsed<EmailAddress> {
  const text = readText(value, "email");
  if (typeof text !== "string") return text;
  const named = text.endsWith(">") && (options as EmailOptions | undefined)?.displayName !== false;
  return (named ? toNamedAddress(text) : toAddress(text, "")) ?? new Failure("email");
}
