import { MAX_FORMAT_LENGTH, MAX_URL_LENGTH } from "../limits.js";
import type { Message, MessageOptions } from "../wording.js";
import { hasFinalDot, toDomain } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";
import { isIpv4, toIpv6 } from "./ip.js";

/** The options of `url` and `urlLocal`. */
export interface UrlOptions extends MessageOptions {
  /** The only schemes allowed, such as `["http", "https"]`. Those that are always refused stay refused. */
  schemes?: readonly string[] | undefined;
}

// `URL` would drop or replace these characters, and turn a backslash into a slash, without a word.
const REWRITTEN = /[\p{Cc}\p{Cs}]|^[^?#\\]*\\/u;
const UNSAFE_SCHEME = /^(?:javascript|vbscript|data|file|blob):/i;

// The host is cut out here because `URL` reads `0x7f.1` and `ex%41mple.com` as other hosts than were typed.
const PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*@)?|\/\/)?(\[[^\]]*\]|[^:/?#@[]+)((?::\d+)?(?:[/?#].*)?)$/is;

/** The host as it should reach `URL`, which maps no international name under a scheme that it does not know. */
function readHost(host: string, local: boolean): string | undefined {
  if (host.length > MAX_FORMAT_LENGTH) return undefined;
  if (host.startsWith("[")) return toIpv6(host.slice(1, -1), false) && host;
  const name = toDomain(host, local)?.name;
  if (!name) return isIpv4(host) ? host : undefined;
  return name !== host && hasFinalDot(host) ? `${name}.` : name;
}

function schemesIn(options: Message | UrlOptions | undefined): string[] | undefined {
  return (options as UrlOptions | undefined)?.schemes?.map((scheme) => scheme.toLowerCase().replace(/:\/*$/, ""));
}

export function parseUrl(value: unknown, local: boolean, options?: Message | UrlOptions): Parsed<URL> {
  const schemes = schemesIn(options);
  const text = readText(value, "url", MAX_URL_LENGTH);
  if (typeof text !== "string") return text;
  if (UNSAFE_SCHEME.test(text)) return new Failure("urlUnsafeScheme");
  const parts = REWRITTEN.test(text) ? null : PARTS.exec(text);
  const host = parts && readHost(parts[3] as string, local);
  if (!host) return new Failure("url");
  const scheme = parts[1] ?? "http";
  if (schemes && !schemes.includes(scheme.toLowerCase())) return new Failure("urlScheme", { schemes });
  try {
    // Not `URL.canParse`, which in Node 20 refuses international names once it is optimised.
    return new URL(parts[1] && host === parts[3] ? text : `${scheme}://${parts[2] ?? ""}${host}${parts[4]}`);
  } catch {
    return new Failure("url");
  }
}
