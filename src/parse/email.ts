import isEmail from "validator/lib/isEmail.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Canonical } from "./canonical.js";
import { FINAL_DOT, PLAIN_DOMAIN, PLAIN_LENGTH, toDomain } from "./domain.js";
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

const MAX_BYTES = 254;
const PLAIN = /* @__PURE__ */ new RegExp(`^[\\w+'-]+(?:\\.[\\w+'-]+)*@${PLAIN_DOMAIN}$`);

function judge(text: string, allowName: boolean): EmailAddress | undefined {
  // An unquoted name has no `@`, `;` or `:`, so that a list of addresses is never read as its last one.
  const named = /^((?:"(?:[^"\\]|\\.)*"|[^"<>@;:\\])*)<(.*)>$/;
  const [, phrase = "", address = text] = (allowName && text.endsWith(">") && named.exec(text)) || [];
  // Keeps out what RFC 5321 forbids and `isEmail` allows: a lone quote, odd spaces, and a backslash before non-ASCII.
  const shape = /^("(?:[^"\\\s]| |\\[ -~])*"|[^"\s@]+)@([^@]+)$/;
  const [, local, host = ""] = shape.exec(address) ?? [];
  // Mapping a host drops its final dot and its invisible characters, so those are looked for first.
  const domain = local && !FINAL_DOT.test(host) && !INVISIBLE.test(text) && toDomain(host, false)?.name;
  if (!domain) return undefined;
  const canonical = `${local}@${domain}`;
  // `isEmail` knows no character past U+FFFF, such as the 𠮷 of Japanese names. The stand-in has as many bytes.
  if (!isEmail(canonical.replace(/[\ud800-\udfff]/g, "é"), { require_tld: false })) return undefined;
  if (new TextEncoder().encode(canonical).length > MAX_BYTES) return undefined;
  const name = trim(phrase);
  const quoted = /^"((?:[^"\\]|\\.)*)"$/;
  return new EmailAddress(quoted.exec(name)?.[1]?.replace(/\\(.)/g, "$1") ?? name, canonical, domain);
}

export function parseEmail(value: unknown, options?: Message | EmailOptions): Parsed<EmailAddress> {
  const text = readText(value, "email");
  if (typeof text !== "string") return text;
  if (text.length <= PLAIN_LENGTH && PLAIN.test(text))
    return new EmailAddress("", text, text.slice(text.indexOf("@") + 1));
  return judge(text, (options as EmailOptions | undefined)?.displayName !== false) ?? new Failure("email");
}
