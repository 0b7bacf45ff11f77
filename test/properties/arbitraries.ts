import fc from "fast-check";

const PIECES = [
  ..." \t\n\r\0\xa0\xad\u200b\u200d\u202e\ufeff\u2028@.,;:-_+=*/\\?#%&\"'’<>[]()。．＠ü߿ßİſKא۴４−𠮷".match(/./gsu),
  ..."019afxzeETZ",
  ...[
    "\ud800",
    "xn--",
    "0x",
    "::",
    "://",
    "..",
    "%41",
    "00",
    "60",
    "24",
    "31",
    "255",
    "256",
    "[]",
    "[0]",
    "__proto__",
    ";q=0",
    "a".repeat(60),
  ],
];

/** One of `seeds` with a few edits: near-valid input reaches the branches that random text never does. */
export function near(...seeds) {
  const edit = fc.tuple(
    fc.nat(999),
    fc.nat(2),
    fc.oneof({ weight: 4, arbitrary: fc.constantFrom("", ...PIECES) }, fc.string({ unit: "binary", maxLength: 1 })),
  );
  return fc.tuple(fc.constantFrom(...seeds), fc.array(edit, { maxLength: 4 })).map(([seed, edits]) =>
    edits.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, seed),
  );
}

function refuse() {
  throw new Error("hostile");
}

/** Objects that throw when they are looked at, or that lie about what they are. */
const HOSTILE = [
  () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  },
  ...["get", "has", "ownKeys", "getPrototypeOf", "getOwnPropertyDescriptor"].flatMap((trap) =>
    [{ a: 1 }, [1], () => {}].map((target) => () => new Proxy(target, { [trap]: refuse })),
  ),
  ...["Date", "File", "Blob", "Map", "Array", "FormData", "URLSearchParams", "Promise"].map((tag) => () => ({
    [Symbol.toStringTag]: tag,
  })),
  ...[Date, File, Map, URL, FormData, Promise].map((type) => () => Object.create(type.prototype)),
  ...["a", "b", "then", "length", "toString"].map(
    (name) => () => Object.defineProperty({}, name, { get: refuse, enumerable: true }),
  ),
  () => {
    const loop = { list: [] };
    loop.list.push(loop, loop.list);
    return Object.assign(loop, { a: loop, b: loop });
  },
  () => Symbol("x"),
  () => refuse,
  () => new File([], ""),
  () => new File([], "undefined"),
  () => new File(["x"], "a.png", { type: "image/png" }),
];

const key = fc.oneof(fc.constantFrom("a", "b", "list", "__proto__", "constructor", ""), fc.string());
const ordinary = fc.anything({
  key,
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  stringUnit: "binary",
});

/** A function that gives any JavaScript value. It is wrapped so that fast-check does not look at a hostile one. */
export const anyValue = fc.oneof(
  ordinary.map((value) => () => value),
  fc.constantFrom(...HOSTILE),
);

export const EMAILS = [
  "ada.l+x@example.com",
  "Ada L <a@b.co>",
  '"a\\"b"@example.com',
  "usär@bücher.example",
  `${"a".repeat(62)}@${"b".repeat(59)}.com`,
];
export const HOSTS = [
  "example.com",
  "a-1.b.example.",
  "_a.b",
  "xn--bcher-kva.example",
  "例え。jp",
  "db",
  `${"a".repeat(59)}.com`,
];
export const URLS = [
  "https://u:p@example.com:8080/a?b#c",
  "example.com/a",
  "//bücher.example",
  "x://Example.com",
  "http://192.0.2.1",
  "http://[::1]:1",
  "javascript://example.com",
];
export const IPS = [
  "192.0.2.1",
  "255.25.0.9",
  "::",
  "2001:db8::1",
  "1:2:3:4:5:6:7:8",
  "::ffff:1.2.3.4",
  "1:0:0:4::1.2.3.4",
  "fe80::1%eth0",
];
export const NUMBERS = ["0", "-12", "+1.5e3", "1.234,5", "1,234.5", "９００７", "9007199254740991"];

/** Every numbering system whose digits Unicode counts as decimal ones. */
export const numberingSystem = fc.constantFrom(
  ...Intl.supportedValuesOf("numberingSystem").filter((system) => system !== "hanidec"),
);

/** The text with its ASCII digits in another script. */
export function inScript(text, numberingSystem) {
  const { format } = new Intl.NumberFormat("en", { numberingSystem });
  return text.replace(/\d/g, (digit) => format(digit));
}
