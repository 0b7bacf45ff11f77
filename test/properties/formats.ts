import assert from "node:assert/strict";
import net from "node:net";
import fc from "fast-check";
import { Validator } from "fieldtally";
import isEmail from "validator/lib/isEmail.js";
import isFQDN from "validator/lib/isFQDN.js";
import { EMAILS, HOSTS, IPS, inScript, NUMBERS, near, numberingSystem, URLS } from "./arbitraries.js";

const parse = (check, value, ...args) => new Validator()[check]("k", value, ...args);
function codeOf(check, value, ...args) {
  const v = new Validator();
  v[check]("k", value, ...args);
  return v.issues[0]?.code;
}

const cents = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n });
const money = (amount) =>
  `${amount < 0 ? "-" : ""}${`${amount}`.replace("-", "").padStart(3, "0").replace(/..$/, ".$&")}`;
const textOfAll = (...units) => fc.string({ unit: fc.constantFrom(...units) });
const typedText = textOfAll(..."aé \t\r\n\r\n\0\x1b\x85\u2028\ufffd\u200c\u200d്😀", "\ud800");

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
    fc.constantFrom(
      "en",
      "de",
      "de-CH",
      "fr",
      "es",
      "pl",
      "sv",
      "ru",
      "hi",
      "fa",
      "ar-EG",
      "ja",
      "ne",
      "bn",
      "my",
      "ps",
      "ur-IN",
      "he",
    ),
    near(...NUMBERS),
    (cents, locale, text) => {
      assert.equal(parse("number", new Intl.NumberFormat(locale).format(cents / 100), { locale }), cents / 100);
      const whole = parse("integer", text, { locale });
      if (whole !== undefined) assert.ok(whole === parse("number", text, { locale }));
    },
  ),

  "numbers and phones read every script's digits as they read ASCII's": fc.property(
    near(...NUMBERS, "+44 (020) 7946 0958"),
    numberingSystem,
    fc.constantFrom("integer", "bigint", "number", "decimal", "octal", "phone"),
    (text, system, check) => {
      assert.equal(parse(check, inScript(text, system)), parse(check, text));
    },
  ),

  "numbers: commas get advice only where some locale reads them": fc.property(
    fc.array(fc.nat(1200), { minLength: 2, maxLength: 4 }),
    (groups) => {
      const text = groups.join(",");
      fc.pre(!/,\d{4},\d{4}/.test(text));
      const readable = ["en", "en-IN", "de"].some((locale) => parse("number", text, { locale }) !== undefined);
      assert.equal(codeOf("number", text), readable ? "numberComma" : "number");
    },
  ),

  "decimals keep every digit, and meet their bounds exactly": fc.property(
    cents,
    fc.bigInt({ min: -1n, max: 1n }),
    fc.constantFrom("en", "de", "fr", "hi", "ar-EG"),
    (amount, step, locale) => {
      const [text, bound] = [money(amount), money(amount + step)];
      assert.equal(parse("decimal", new Intl.NumberFormat(locale).format(text), { places: 2, locale }), text);
      assert.equal(parse("decimal", text, { min: `${bound}0` }), step <= 0 ? text : undefined);
      assert.equal(parse("decimal", text, { max: bound }), step >= 0 ? text : undefined);
      assert.equal(codeOf("decimal", `${text}0`, { places: 2 }), "decimalPlaces");
    },
  ),

  "decimals: an amount sent as a JSON number comes back whole, or is refused": fc.property(
    fc.bigInt({ min: -(2n ** 46n) * 400n, max: 2n ** 46n * 400n }),
    fc.double({ min: -1e12, max: 1e12, noNaN: true }),
    (amount, number) => {
      const sent = JSON.parse(money(amount));
      const read = parse("decimal", sent, { places: 2 });
      // A fraction that the parser rounded away cannot be seen.
      if (!Number.isInteger(sent)) assert.equal(read, Math.abs(sent) < 1e13 ? money(amount) : read && money(amount));
      assert.match(parse("decimal", number), /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/);
      assert.ok(Number(parse("decimal", number)) === number);
    },
  ),

  "above and below refuse just what max and min accept": fc.property(
    fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt()),
    fc.integer({ min: -2, max: 2 }),
    (number, bound) => {
      assert.equal(!codeOf("above", number, bound), !!codeOf("max", number, () => bound));
      assert.equal(!codeOf("below", number, bound), !!codeOf("min", number, () => bound));
    },
  ),

  "lines: what passes is clean, and has lost only padding and CR": fc.property(typedText, (text) => {
    const [line, lines] = [parse("line", text), parse("multiline", text)];
    if (line) assert.ok(text.includes(line) && !/[\p{Cc}\p{Cs}\p{Zl}\ufffd]|^\s|\s$/u.test(line));
    if (!lines) return;
    assert.deepEqual(lines.split("\n"), text.split(/\r\n|\r|\n/));
    assert.doesNotMatch(lines.replace(/[\n\t]/g, ""), /[\p{Cc}\p{Cs}\ufffd]/u);
  }),

  "choices match in any locale's case": fc.property(
    textOfAll(..."iIıİßσςéa").filter(Boolean),
    fc.constantFrom("en", "tr", "az", "de"),
    (entry, locale) => {
      assert.equal(parse("include", entry.toLocaleUpperCase(locale), [entry]), entry);
      assert.equal(codeOf("exclude", entry.toLocaleLowerCase(locale), [entry]), "exclude");
    },
  ),

  "emails: a local part has nothing that only looks like ASCII": fc.property(
    fc.constantFrom(0xa1, 0x2010, 0x2030, 0x3001, 0xff01, 0xff30),
    fc.nat(47),
    (start, offset) => {
      const character = String.fromCodePoint(start + offset);
      const text = `a${character}b@example.com`;
      assert.equal(parse("email", text, { ascii: true }), undefined);
      if (/[\p{Pd}\p{Pi}\p{Pf}\uff01-\uff5e]/u.test(character)) assert.equal(codeOf("email", text), "emailCharacter");
    },
  ),

  "URLs: two are never read as one": fc.property(
    near(...URLS).filter((text) => parse("url", text)),
    fc.constantFrom(" ", ", ", "\n", "\xa0", " or "),
    fc.webUrl(),
    (first, gap, second) => assert.equal(codeOf("url", first + gap + second), "urlSeveral"),
  ),

  "phones: only the digits count, however they are set out": fc.property(
    fc.constantFrom("", "+", "tel:+"),
    fc.array(fc.tuple(fc.nat(9), fc.constantFrom("", " ", " - ", ".", "\u200e", "\xad")), {
      minLength: 1,
      maxLength: 22,
      size: "max",
    }),
    (start, pairs) => {
      const digits = pairs.map(([digit]) => digit).join("");
      const fits = digits.length >= 5 && (start ? digits.length <= 17 && digits[0] !== "0" : digits.length <= 20);
      const text = start + pairs.flat().join("");
      assert.equal(parse("phone", text), fits ? start.slice(-1) + digits : undefined);
      if (fits) assert.equal(codeOf("phone", `${text} ext. 12`), "phoneExtension");
    },
  ),

  "files: an extension is judged by the name alone, and a media type by the type alone": fc.property(
    near("a.csv", "A.CSV", "text/csv"),
    near("text/csv", ".csv", "text/csv ; a=b"),
    (name, type) => {
      const file = new File(["x"], name, { type });
      assert.equal(!!parse("file", file, { types: [".csv"] }), /\.csv$/i.test(file.name));
      assert.equal(!!parse("file", file, { types: ["text/csv"] }), /^ *text\/csv *(?:;|$)/.test(file.type));
    },
  ),
};
