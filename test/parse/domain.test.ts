import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

const long = (length) => `${`${"a".repeat(63)}.`.repeat(3)}${"b".repeat(length - 192)}`;

const accepts = [
  ...same(
    "example.com",
    "a.b",
    "1.example",
    "a--b.example",
    "example.c0m",
    "_http._tcp.example.com",
    "xn--bcher-kva.example",
    long(253),
  ),
  ["WWW.Example.COM.", "www.example.com"],
  [`${long(253)}.`, long(253)],
  ["Bücher.example", "xn--bcher-kva.example"],
  ["bu\u0308cher.example", "xn--bcher-kva.example"],
  ["例え。jp。", "xn--r8jz45g.jp"],
  ["ｅｘａｍｐｌｅ．ｃｏｍ", "example.com"],
  ["exam\xadple.com", "example.com"],
  ["İ.example", "xn--i-9bb.example"],
  ["faß.example", "xn--fa-hia.example"],
];
const refused = [
  ...[
    ".",
    ".example",
    "a..example",
    "example.com..",
    "-a.example",
    "a-.example",
    "example.com-",
    "-ü.example",
    "ü-.example",
    "a.ü-",
    "a.-ü",
    "*.example.com",
  ],
  ...[
    "192.0.2.1",
    "example.123",
    "example.0x1f",
    "0x7f.1",
    "1",
    "１９２.０.２.１",
    "xn--a.com",
    "xn--abc-.com",
    "xn--.com",
    "xn--Bcher-2pa.example",
  ],
  ...[
    "example.com/path",
    "example.com:80",
    "a@example.com",
    "ex%41mple.com",
    "exa\tmple.com",
    "ex ample.com",
    "⑴.example",
    "a℀b.example",
    "\ud800.example",
  ],
  ...[`${"a".repeat(64)}.example`, "a".repeat(64), `${"ü".repeat(60)}.example`, long(254)],
];

table("domain", [], {
  accepts,
  refuses: { "must be a valid domain": [...refused, "localhost", "com.", "example.c_m"] },
});
table("hostname", [], {
  accepts: [...accepts, ...same("db", "db-1", "shop_db", "shop_web.shop_default", "a".repeat(63)), ["DB.", "db"]],
  refuses: { "must be a valid hostname": refused },
});

test.each(["Bücher.example.", "XN--BCHER-KVA.example"])("%s has both forms and its labels", (input) => {
  expect(run("domain", input).value).toMatchObject({
    name: "xn--bcher-kva.example",
    unicode: "bücher.example",
    labels: ["bücher", "example"],
  });
});
