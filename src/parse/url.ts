import isIP from "validator/lib/isIP.js";
import { MAX_URL_LENGTH } from "../base/limits.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { FINAL_DOT, PLAIN_DOMAIN, PLAIN_LENGTH, toDomain } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

/** The options of `url` and `urlLocal`. */
export interface UrlOptions extends MessageOptions {
  /** The only schemes allowed, such as `["http", "https"]`. Those that are always refused stay refused. */
  schemes?: readonly string[] | undefined;
}

const PLAIN = /* @__PURE__ */ new RegExp(`^https?://(?![^/]{${PLAIN_LENGTH}})${PLAIN_DOMAIN}(?:/[!-[\\]-~]*)?$`);

/** The URL with a scheme, and its host in ASCII: `URL` maps no name under a scheme that it does not know. */
function spellOut(text: string, local: boolean): string | undefined {
  // `URL` would drop or replace these characters, and turn a backslash into a slash, without a word.
  const rewritten = /[\p{Cc}\p{Cs}]|^[^?#\\]*\\/u;
  // The host is cut out here because `URL` reads `0x7f.1` and `ex%41mple.com` as other hosts than were typed.
  // `URL` is strict about what stands in brackets.
  const parts =
    /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*@)?|\/\/)?(?:(\[[\da-f:.]+\])|([^:/?#@]{1,1024}))((?::\d+)?(?:[/?#].*)?)$/is;
  const [, scheme = "http", user = "", ipv6, host = "", rest] = (!rewritten.test(text) && parts.exec(text)) || [];
  const name = ipv6 ?? (isIP(host, 4) ? host : toDomain(host, local)?.name);
  return name && `${scheme}://${user}${name}${FINAL_DOT.test(host) ? "." : ""}${rest}`;
}

export function parseUrl(value: unknown, local: boolean, options?: Message | UrlOptions): Parsed<URL> {
  const schemes = (options as UrlOptions | undefined)?.schemes?.map((scheme) =>
    scheme.toLowerCase().replace(/:.*/, ""),
  );
  const text = readText(value, "url", MAX_URL_LENGTH);
  if (typeof text !== "string") return text;
  const plain = PLAIN.test(text);
  if (!plain && /^(?:javascript|vbscript|data|file|blob):/i.test(text)) return new Failure("urlUnsafeScheme");
  const full = plain ? text : spellOut(text, local);
  try {
    // Not `URL.canParse`, which in Node 20 refuses international names once it is optimised.
    const url = full && new URL(full);
    if (url)
      return !schemes || schemes.includes(url.protocol.slice(0, -1)) ? url : new Failure("urlScheme", { schemes });
  } catch {
    // A port past 65535, or a faulty IPv6 address.
  }
  return new Failure("url");
}
