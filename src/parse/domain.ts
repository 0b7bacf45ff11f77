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
 * A name that browsers leave as it is, being lower-case ASCII with no `--` and a last label of letters. The shortcuts
 * of domains, emails and URLs use it, on text of at most `PLAIN_LENGTH`, which is within every length limit.
 */
export const PLAIN_DOMAIN = "[a-z\\d]+(?:[.-][a-z\\d]+)*(?<=\\.[a-z]+)";
export const PLAIN_LENGTH = 63;

const PLAIN = /* @__PURE__ */ new RegExp(`^${PLAIN_DOMAIN}$`);
const MAX_NAME = 253;

/** Browsers read the ideographic and full-width stops as dots. */
export const FINAL_DOT = /[.。．｡]$/;
const INNER_DOT = /[.。．｡]./;

/** `URL` would decode `%41`, drop a tab and stop at a slash, so other ASCII must not reach it. */
const HOST_CHARACTERS = /^[\w.\-\xa1-\uffff]+$/;
const PUNYCODE_PREFIX = "xn--";

export function hostnameOf(host: string): string {
  return new URL(`http://${host}`).hostname;
}

function decodeLabel(label: string): string {
  return label.startsWith(PUNYCODE_PREFIX) ? punycode.decode(label.slice(PUNYCODE_PREFIX.length)) : label;
}

function hasEdgeHyphen(label: string): boolean {
  return label.startsWith("-") || label.endsWith("-");
}

/** Maps a host as browsers do, and judges the result. It throws where `URL` or punycode cannot read the host. */
function mapHost(host: string): Domain | undefined {
  const name = hostnameOf(host);
  if (name.length > MAX_NAME) return undefined;
  // `URL` writes `0x7f.1` as an IP address, whose numeric last label `isFQDN` then refuses.
  if (!isFQDN(name, { require_tld: false, allow_underscores: true })) return undefined;

  // Punycode hides a hyphen at an edge, so the labels are judged as people read them.
  const labels = name.split(".").map(decodeLabel);
  if (labels.some(hasEdgeHyphen)) return undefined;

  // Not every platform's `URL` checks punycode, so it must survive a round trip.
  const unicode = labels.join(".");
  if (unicode !== name && hostnameOf(unicode) !== name) return undefined;
  return new Domain(name, unicode);
}

/** The rule for every host name, also in emails and URLs. */
export function toHostname(host: string): Domain | undefined {
  // A shortcut for the benchmark: one pattern costs a fraction of `URL` and `isFQDN`.
  if (host.length <= PLAIN_LENGTH && PLAIN.test(host)) return new Domain(host, host);
  const bare = host.replace(FINAL_DOT, "");
  if (!HOST_CHARACTERS.test(bare)) return undefined;
  try {
    return mapHost(bare);
  } catch {
    return undefined;
  }
}

/** A host name of two labels or more. */
export function toDomain(host: string): Domain | undefined {
  const domain = INNER_DOT.test(host) ? toHostname(host) : undefined;
  // No top-level domain has an underscore, but the name of a container or of its network may.
  return domain?.name.includes("_", domain.name.lastIndexOf(".")) ? undefined : domain;
}

export function parseDomain(value: unknown): Parsed<Domain> {
  const text = readText(value, "domain");
  if (typeof text !== "string") return text;
  return toDomain(text) ?? new Failure("domain");
}

export function parseHostname(value: unknown): Parsed<Domain> {
  const text = readText(value, "hostname");
  if (typeof text !== "string") return text;
  return toHostname(text) ?? new Failure("hostname");
}
