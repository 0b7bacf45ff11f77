import isIP from "validator/lib/isIP.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Canonical } from "./canonical.js";
import { hostnameOf } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";

/** The options of `ip` and `ipv6`. */
export interface IpOptions extends MessageOptions {
  /** `true` allows a zone on an IPv6 address, as in `fe80::1%eth0`. */
  zone?: boolean | undefined;
}

/** A parsed IP address. */
export class IpAddress extends Canonical {
  constructor(
    /** A dotted quad, or IPv6 as RFC 5952 writes it, followed by any zone. */
    readonly address: string,
    /** Which kind of address it is. */
    readonly version: 4 | 6,
  ) {
    super();
  }

  /** The 4 or 16 bytes, in network order. */
  get bytes(): Uint8Array {
    const [head, tail = []] = this.address.replace(/%.*/, "").split("::").map(bytesOf) as [number[], number[]?];
    const bytes = new Uint8Array(this.version === 4 ? 4 : 16);
    bytes.set(head);
    bytes.set(tail, bytes.length - tail.length);
    return bytes;
  }

  /** The same as `address`. */
  toString(): string {
    return this.address;
  }
}

function bytesOf(groups: string): number[] {
  return (groups.match(/[^:]+/g) ?? []).flatMap((group) => {
    const word = Number.parseInt(group, 16);
    return group.includes(".") ? group.split(".").map(Number) : [word >> 8, word & 255];
  });
}

function toIpv6(text: string, allowZone: boolean | undefined): IpAddress | undefined {
  // `isIP` refuses the hyphen of real interface names such as `br-lan`, so the zone is judged here.
  const [, bare = "", zone = ""] = /^([^%]+)(%[a-z\d.:-]+)?$/i.exec(text) ?? [];
  if ((zone && !allowZone) || !isIP(bare, 6)) return undefined;
  // `URL` shortens as section 4 of RFC 5952 asks. Section 5 adds the dotted quad of a mapped IPv4 address.
  const short = hostnameOf(`[${bare}]`).slice(1, -1);
  return new IpAddress(short.replace(/(?<=^::ffff:)\w+:\w+$/, (quad) => bytesOf(quad).join(".")) + zone, 6);
}

export function parseIp(
  value: unknown,
  code: "ip" | "ipv4" | "ipv6",
  options?: Message | IpOptions,
): Parsed<IpAddress> {
  const text = readText(value, code);
  if (typeof text !== "string") return text;
  if (code !== "ipv6" && isIP(text, 4)) return new IpAddress(text, 4);
  return (code !== "ipv4" && toIpv6(text, (options as IpOptions | undefined)?.zone)) || new Failure(code);
}
