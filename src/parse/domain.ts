import punycode from "punycode/punycode.js";
import isFQDN from "validator/lib/isFQDN.js";
import { Canonical } from "./canonical.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

/** A parsed domain or host name. */
export class Domain extends Canonical {
  constructor(
    /** In lower-case ASCII, with no final dot: `xn--bcher-kva.example`. */
    readonly name: string,
    /** As people read it: `bücher.example`. */
    readonly unicode: string,
  ) {
    super();
  }

  /** The labels in Unicode: `["bücher", "example"]`. */
  get labels(): string[] {
    return this.unicode.split(".");
  }

  /** The same as `name`. */
  toString(): string {
    return this.name;
  }
}

/** A name that browsers would leave as it is: lower-case ASCII with no `--`, whose last label is letters. */
const PLAIN = /^(?:[a-z\d]+(?:-[a-z\d]+)*\.)*[a-z]+$/;
const MAX_LABEL = 63;
const MAX_NAME = 253;

// `URL` would decode `%41`, drop a tab and stop at a slash, so other ASCII must not reach it.
const HOST_CHARACTERS = /^[\w.\-\xa1-\uffff]+$/;
const FINAL_DOT = /[.。．｡]$/;

export function hasFinalDot(host: string): boolean {
  return FINAL_DOT.test(host);
}

function toAscii(host: string): string {
  return new URL(`http://${host}`).hostname;
}

function judge(host: string): Domain | undefined {
  if (!HOST_CHARACTERS.test(host)) return undefined;
  try {
    const name = toAscii(hasFinalDot(host) ? host.slice(0, -1) : host);
    // `URL` writes `0x7f.1` as an IP address, whose numeric last label `isFQDN` then refuses.
    if (name.length > MAX_NAME || !isFQDN(name, { require_tld: false, allow_underscores: true })) return undefined;
    if (name.includes("_", name.lastIndexOf("."))) return undefined;
    if (!name.includes("xn--")) return new Domain(name, name);
    // Not every platform's `URL` checks punycode, so it must survive a round trip. It also hides edge hyphens.
    const unicode = punycode.toUnicode(name);
    return toAscii(unicode) === name && !/(?:^|\.)-|-(?:\.|$)/.test(unicode) ? new Domain(name, unicode) : undefined;
  } catch {
    return undefined;
  }
}

/** The rule for every host name, also in emails and URLs. `local` allows a single label. */
export function toDomain(host: string, local: boolean): Domain | undefined {
  const domain = host.length <= MAX_LABEL && PLAIN.test(host) ? new Domain(host, host) : judge(host);
  return local || domain?.name.includes(".") ? domain : undefined;
}

export function parseDomain(value: unknown, code: "domain" | "hostname"): Parsed<Domain> {
  const text = readText(value, code);
  return typeof text === "string" ? (toDomain(text, code === "hostname") ?? new Failure(code)) : text;
}
