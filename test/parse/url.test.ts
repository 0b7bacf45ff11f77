import { Validator } from "fieldtally";
import { expect, test } from "vitest";
import { same, table } from "../support/table.js";

const INVALID = "must be a valid url";
const UNSAFE = "cannot use an unsafe scheme";

const accepts = [
  ...same(
    "https://example.com/a?b=c#d",
    "ftp://u:p@example.com/",
    "git+ssh://git@example.com/a",
    "http://192.0.2.1:65535/",
    "http://[2001:db8::1]:8080/",
    "http://example.com./",
    "https://example.com/@ada",
    "https://example.com/?a=\\",
    "https://example.com/data:x",
  ),
  ["example.com", "http://example.com/"],
  ["https://example.com/My File.pdf", "https://example.com/My%20File.pdf"],
  ["https://example.com/a b?to=https://example.org", "https://example.com/a%20b?to=https://example.org"],
  ["example.com/file:a", "http://example.com/file:a"],
  ["example.com:8080/x", "http://example.com:8080/x"],
  ["//example.com/a", "http://example.com/a"],
  ["example.com?next=https://example.org", "http://example.com/?next=https://example.org"],
  ["192.0.2.1/a", "http://192.0.2.1/a"],
  ["[::1]:80", "http://[::1]/"],
  ["HTTPS://U@Bücher.example/ä b", "https://U@xn--bcher-kva.example/%C3%A4%20b"],
  ["custom://Bücher.example。:1/a", "custom://xn--bcher-kva.example.:1/a"],
];
const refuses = {
  [INVALID]: [
    ...[
      "http://",
      "/a/path",
      "http:/example.com",
      "http:example.com",
      "http:///example.com",
      "://example.com",
      "a_b://example.com",
      "mailto:ada@example.com",
    ],
    ...[
      "ada@example.com",
      "u:p@example.com",
      "//u@example.com",
      "example.com:",
      "example.com:x",
      "example.com:65536",
      "ex ample.com",
      "http://-a.example",
    ],
    ...[
      "http://0x7f.1/",
      "http://127.1/",
      "http://010.0.0.1/",
      "http://2130706433/",
      "http://192.0.2.1./",
      "http://[::1%25eth0]/",
      "http://[1]/",
      "http://[::1",
      "http://ex%41mple.com",
    ],
    ...[
      "https://exa\nmple.com",
      "https://example.com/a\tb",
      "https://example.com/\0",
      "https://example.com/\ud800",
      "java\nscript://example.com",
      "http://example.com\\@example.org",
      "example.com/a\\b",
    ],
    `http://a${"\xad".repeat(1100)}.example`,
  ],
  "must be a single url": [
    "https://example.com/a https://example.org/b",
    "https://example.com HTTP://example.org",
    "https://example.com/a,\u3000ftp://example.org",
    "https://example.com/?a\r\nhttps://example.org",
    "https://example.com/a (https://example.org)",
    "example.com/a or www.example.org",
    "example.com/a //example.org",
    "example.com/a example.org/b",
    "https://example.com/a ,https://example.org",
    "https://example.com/a \u200ehttps://example.org",
    "https://example.com/a mailto:ada@example.org",
  ],
  [UNSAFE]: [
    "javascript:void(0)",
    "JavaScript://example.com/%0avoid(0)",
    "javascript:1/void(0)",
    "vbscript://example.com",
    "data:text/html,x",
    "file://example.com/a",
    "blob:https://example.com/a",
  ],
};

table("url", [], { accepts, refuses });
table("url", [], { refuses: { [INVALID]: ["localhost", "http://localhost", "my-service:9000"] } });
table("urlLocal", [], {
  accepts: [...accepts, ["my-service:9000", "http://my-service:9000/"], ...same("redis://db/0")],
  refuses,
});
table("url", [{ schemes: ["HTTPS:", "ftp://", "javascript"] }], {
  accepts: [["HTTPS://example.com", "https://example.com/"], ...same("ftp://example.com/")],
  refuses: {
    "must use one of the schemes ‘https, ftp, javascript’": ["http://example.com", "example.com"],
    [UNSAFE]: ["javascript://example.com"],
  },
});

test("an international name is still accepted once the code is optimised", () => {
  const v = new Validator();
  for (let n = 0; n < 30_000; n++) v.url("k", "https://münchen.de/");
  expect(v.errors).toEqual({});
});

table("url", [], {
  accepts: [
    ["https://example.com/My www.pdf", "https://example.com/My%20www.pdf"],
    ["https://example.com/?q=a // b", "https://example.com/?q=a%20//%20b"],
    ["https://example.com/Release 1.2/notes", "https://example.com/Release%201.2/notes"],
  ],
});

table("url", [], { refuses: { "must be a single url": ["例え。jp http://example.com"] } });

table("urlLocal", [], { accepts: [["redis://shop_cache:6379", "redis://shop_cache:6379"]] });
