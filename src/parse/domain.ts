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

/**
 * The fast path of domains, emails and URLs: a name that browsers leave as it is, being lower-case ASCII with no `--`
 * and a last label of letters. Whoever uses it keeps the text to `PLAIN_LENGTH`, which is within every length limit.
 */
export const PLAIN_DOMAIN = "[a-z\\d]+(?:[.-][a-z\\d]+)*(?<=\\.[a-z]+)";
export const PLAIN_LENGTH = 63;

const PLAIN = /* @__PURE__ */ new RegExp(`^${PLAIN_DOMAIN}$`);
const MAX_NAME = 253;

export const FINAL_DOT = /[.。．｡]$/;

export function hostnameOf(host: string): string {
  return new URL(`http://${host}`).hostname;
}

/** The rule for every host name, also in emails and URLs. `local` allows a single label. */
export function toDomain(host: string, local: boolean): Domain | undefined {
  if (host.length <= PLAIN_LENGTH && PLAIN.test(host)) return new Domain(host, host);
  const bare = host.replace(FINAL_DOT, "");
  // `URL` would decode `%41`, drop a tab and stop at a slash, so other ASCII must not reach it.
  const hostCharacters = /^[\w.\-\xa1-\uffff]+$/;
  if (!hostCharacters.test(bare) || !(local || /[.。．｡]/.test(bare))) return undefined;
  try {
    const name = hostnameOf(bare);
    const unicode = name.replace(/(?<![^.])xn--([^.]*)/g, (_, label) => punycode.decode(label));
    // `URL` writes `0x7f.1` as an IP address, whose numeric last label `isFQDN` then refuses.
    const valid =
      name.length <= MAX_NAME &&
      isFQDN(name, { require_tld: false, allow_underscores: true }) &&
      // An underscore in the last label, or a hyphen at an edge, which punycode hides.
      !/_[^.]*$|(?<![^.])-|-(?![^.])/.test(unicode) &&
      // Not every platform's `URL` checks punycode, so it must survive a round trip.
      (unicode === name || hostnameOf(unicode) === name);
    return valid ? new Domain(name, unicode) : undefined;
  } catch {
    return undefined;
  }
}

export function parseDomain(value: unknown, code: "domain" | "hostname"): Parsed<Domain> {
  const text = readText(value, code);
  return typeof text === "string" ? (toDomain(text, code === "hostname") ?? new Failure(code)) : text;
}
