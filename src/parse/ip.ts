import isIP from "validator/lib/isIP.js";
import type { Message, MessageOptions } from "../messages/types.js";
import { Canonical } from "./canonical.js";
import { hostnameOf } from "./domain.js";
import { Failure, type Parsed } from "./failure.js";
import { readText } from "./input.js";
import { optionsOf } from "./options.js";

/** The options of `ip` and `ipv6`. */
export interface IpOptions extends MessageOptions {
  /** `true` allows a zone on an IPv6 address, as in `fe80::1%eth0`. */
  zone?: boolean | undefined;
}

const BYTE = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const PLAIN_IPV4 = /* @__PURE__ */ new RegExp(`^${BYTE}\\.${BYTE}\\.${BYTE}\\.${BYTE}$`);
const ZONE = /%.*/;
/** `isIP` refuses the hyphen of real interface names such as `br-lan`, so the zone is judged here. */
const WITH_ZONE = /^(?<bare>[^%]+)(?<zone>%[a-z\d.:-]+)?$/i;
const MAPPED_IPV4 = /(?<=^::ffff:)\w+:\w+$/;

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
    const [head = [], tail = []] = this.address.replace(ZONE, "").split("::").map(bytesOf);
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

function bytesOfGroup(group: string): number[] {
  if (group.includes(".")) return group.split(".").map(Number);
  const word = Number.parseInt(group, 16);
  return [word >> 8, word & 0xff];
}

function bytesOf(groups: string): number[] {
  return groups ? groups.split(":").flatMap(bytesOfGroup) : [];
}

/** A dotted quad, which is canonical as it stands. A shortcut for the benchmark: it costs half of `isIP`. */
export function isPlainIpv4(text: string): boolean {
  return PLAIN_IPV4.test(text);
}

function toIpv4(text: string): IpAddress | undefined {
  return isPlainIpv4(text) || isIP(text, 4) ? new IpAddress(text, 4) : undefined;
}

function toIpv6(text: string, options: IpOptions): IpAddress | undefined {
  const { bare, zone = "" } = WITH_ZONE.exec(text)?.groups ?? {};
  if (!bare || !isIP(bare, 6)) return undefined;
  if (zone && !options.zone) return undefined;
  // `URL` shortens as section 4 of RFC 5952 asks. Section 5 adds the dotted quad of a mapped IPv4 address.
  const short = hostnameOf(`[${bare}]`).slice(1, -1);
  const address = short.replace(MAPPED_IPV4, (groups) => bytesOf(groups).join("."));
  return new IpAddress(address + zone, 6);
}

export function parseIpv4(value: unknown, options?: Message | IpOptions): Parsed<IpAddress> {
  optionsOf(options);
  const text = readText(value, "ipv4");
  if (typeof text !== "string") return text;
  return toIpv4(text) ?? new Failure("ipv4");
}

export function parseIpv6(value: unknown, options?: Message | IpOptions): Parsed<IpAddress> {
  const settings = optionsOf(options);
  const text = readText(value, "ipv6");
  if (typeof text !== "string") return text;
  return toIpv6(text, settings) ?? new Failure("ipv6");
}

export function parseIp(value: unknown, options?: Message | IpOptions): Parsed<IpAddress> {
  const settings = optionsOf(options);
  const text = readText(value, "ip");
  if (typeof text !== "string") return text;
  return toIpv4(text) ?? toIpv6(text, settings) ?? new Failure("ip");
}
