import assert from "node:assert/strict";
import net from "node:net";
import fc from "fast-check";
import { Validator } from "fieldtally";
import isEmail from "validator/lib/isEmail.js";
import isFQDN from "validator/lib/isFQDN.js";
import { EMAILS, HOSTS, IPS, NUMBERS, near, URLS } from "./arbitraries.js";

const parse = (check, value, ...args) => new Validator()[check]("k", value, ...args);
// Marks at the ends keep a check from trimming what the other side of a comparison would not.
const untrimmed = (text) => /^[!-~].*[!-~]$/s.test(text);

export const formatProperties = {
  "hosts: the fast path agrees with the full one": fc.property(near(...HOSTS).filter(untrimmed), (host) => {
    // A soft hyphen maps to nothing, and forces the full path.
    const domain = parse("hostname", host);
    assert.deepEqual(parse("hostname", `\xad${host}`), domain);
    if (!domain) return;
    assert.ok(isFQDN(domain.name, { require_tld: false, allow_underscores: true }) && domain.name.length <= 253);
    assert.deepEqual(parse("hostname", domain.unicode), domain);
  }),

  "emails: the fast path agrees with validator, and nothing unsafe passes": fc.property(
    near(...EMAILS).filter(untrimmed),
    (text) => {
      const email = parse("email", text);
      if (/^[\w.+'-]+@[a-z\d.-]+$/.test(text) && !text.includes("xn--")) {
        assert.equal(!!email, isEmail(text, { require_tld: false }) && !!parse("domain", text.split("@")[1]));
      }
      if (!email) return;
      assert.doesNotMatch(text, /[\p{Cc}\p{Cf}\p{Cs}]/u);
      assert.ok(Buffer.byteLength(email.address) <= 254 && email.address.endsWith(`@${email.domain}`));
      assert.equal(parse("email", email.address, { displayName: false }).address, email.address);
    },
  ),

  "URLs: the host that was checked is the one that URL reads": fc.property(near(...URLS).filter(untrimmed), (text) => {
    const url = parse("urlLocal", text);
    if (!url) return;
    assert.doesNotMatch(url.protocol, /^(?:javascript|vbscript|data|file|blob):$/);
    const host = url.hostname.replace(/^\[|[\].]$/g, "");
    assert.ok(net.isIP(host) || parse("hostname", host)?.name === host);
    const theirs = new URL(`http://${text.replace(/^(?:[a-z][a-z\d+.-]*:)?\/\//i, "")}`);
    assert.equal(url.hostname, theirs.hostname);
    assert.equal(parse("urlLocal", url.href).href, url.href);
  }),

  "IPs agree with node:net": fc.property(
    fc.oneof(near(...IPS), fc.ipV6(), fc.ipV4Extended()).filter(untrimmed),
    (text) => {
      const ip = parse("ip", text, { zone: true });
      assert.equal(ip?.version ?? 0, net.isIP(text));
      if (ip?.version !== 6) return;
      const theirs = (address) =>
        new net.SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address;
      assert.equal(theirs(ip.address), theirs(text));
      assert.equal(theirs(Buffer.from(ip.bytes).toString("hex").match(/.{4}/g).join(":")), theirs(text));
      // Node also writes the deprecated `::1.2.3.4` with a dotted quad.
      if (!/^::[\d.]+$/.test(theirs(text))) assert.equal(ip.address.replace(/%.*/, ""), theirs(text));
    },
  ),

  "numbers: the fast path agrees with the full one, and with Number": fc.property(
    near(...NUMBERS),
    fc.constantFrom("integer", "number"),
    (text, check) => {
      const value = parse(check, text);
      assert.equal(
        parse(
          check,
          text.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]),
        ),
        value,
      );
      if (value !== undefined && /^[!-~]+$/.test(text)) assert.ok(value === Number(text) && !/[xob]/i.test(text));
    },
  ),

  "numbers: what Intl writes is read back": fc.property(
    fc.integer({ min: -1e14, max: 1e14 }),
    fc.constantFrom("en", "de", "de-CH", "fr", "es", "pl", "sv", "ru", "hi", "fa", "ar-EG", "ja"),
    near(...NUMBERS),
    (cents, locale, text) => {
      assert.equal(parse("number", new Intl.NumberFormat(locale).format(cents / 100), { locale }), cents / 100);
      const whole = parse("integer", text, { locale });
      if (whole !== undefined) assert.ok(whole === parse("number", text, { locale }));
    },
  ),
};
