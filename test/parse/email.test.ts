import { expect, onTestFinished, test, vi } from "vitest";
import { run, same, table } from "../support/table.js";

const INVALID = "must be a valid email address";
const host = (length) => `${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(length - 132)}.com`;

table("email", [], {
  accepts: [
    ...same(
      "ada@example.com",
      "A.da+tag@example.com",
      "o'name@example.com",
      "{a}=%@123.example",
      '"a b@c"@example.com',
      '"a\\"b"@example.com',
      '"<a>"@example.com',
      "𠮷田@example.jp",
      "a@b.c",
      "ü@b.c0",
    ),
    ...same(`${"a".repeat(64)}@${host(189)}`, `${"ü".repeat(32)}@${host(189)}`, `${"𠮷".repeat(16)}@example.jp`),
    ["Ada@EXAMPLE.com", "Ada@example.com"],
    ["usär@Bücher.example", "usär@xn--bcher-kva.example"],
    ["ada@ｅｘａｍｐｌｅ。com", "ada@example.com"],
  ],
  refuses: {
    [INVALID]: [
      ...[
        "ada",
        "ada@",
        "@example.com",
        "ada@example",
        "example.com",
        "a@b@example.com",
        "a@example.com@example.org",
        "a b@example.com",
        "ada＠example.com",
        "mailto:ada@example.com",
      ],
      ...[
        ".a@example.com",
        "a.@example.com",
        "a..b@example.com",
        "a(note)@example.com",
        "a\u3000b@example.com",
        '"a\xa0b"@example.com',
      ],
      ...[
        "a@example.com.",
        "a@example.com。",
        "a@my_host.example",
        "a@my＿host.example",
        "a@-a.example",
        "a@192.0.2.1",
        "a@[192.0.2.1]",
        "a@xn--a.com",
      ],
      ...[
        '"@example.com',
        '"a"b"@example.com',
        '"a\\"@example.com',
        '"a\\ü"@example.com',
        '"a\r\nb"@example.com',
        '"a\tb"@example.com',
      ],
      ...[
        "\ud800@example.com",
        "a\u202eb@example.com",
        "a\u3164@example.com",
        "a@exa\u200bmple.com",
        "a@exa\xadmple.com",
        "A\u202eda <a@example.com>",
        "A\nda <a@example.com>",
      ],
      ...[
        "a@example.com, b@example.com",
        "a@example.com, B <b@example.com>",
        "A <a@example.com>, B <b@example.com>",
        "To: A <a@example.com>",
      ],
      ...[
        "Ada <a@example.com",
        "Ada a@example.com>",
        "Ada <>",
        "Ada <a@example.com> x",
        '"Ada <a@example.com>',
        "<<a@example.com>>",
      ],
      ...[
        `${"a".repeat(65)}@example.com`,
        `${"ü".repeat(33)}@example.com`,
        `${"𠮷".repeat(17)}@example.jp`,
        `${"a".repeat(64)}@${host(190)}`,
        `${"ü".repeat(32)}@${host(190)}`,
      ],
    ],
  },
});

table("email", [{ displayName: false }], {
  accepts: same("ada@example.com"),
  refuses: { [INVALID]: ["Ada <ada@example.com>", "<ada@example.com>"] },
});

test.each([
  ["ada@Example.com", ""],
  ["ada@example.com", ""],
  ["<ada@example.com>", ""],
  ["Ada<ada@example.com>", "Ada"],
  ["Ada L. (work)  <ada@example.com>", "Ada L. (work)"],
  ["Lovelace, Ada <ada@example.com>", "Lovelace, Ada"],
  ['"Ada \\"<@>\\" L" <ada@example.com>', 'Ada "<@>" L'],
  ['Ada "the Countess" <ada@example.com>', 'Ada "the Countess"'],
  ['"Ada" L <ada@example.com>', '"Ada" L'],
  ["愛達 <ada@example.com>", "愛達"],
])("%s has the name %j", (input, name) => {
  const { value } = run("email", input);
  expect({ ...value }).toEqual({ name, address: "ada@example.com", domain: "example.com" });
  expect(`${value}`).toBe("ada@example.com");
});

test.each([
  ["ｋｉｍ@example.com", "ｋ"],
  ["kim．lee@example.com", "．"],
  ["d’arcy@example.com", "’"],
  ["d´arcy@example.com", "´"],
  ["“kim@example.com”", "“"],
  ["„kim@example.com", "„"],
  ["«kim@example.com", "«"],
  ["Kim <kim–lee@example.com>", "–"],
  ["kim\u2011lee@example.com", "\u2011"],
  ['"kim − lee"@example.com', "−"],
])("%s is told of its %s", (input, character) => {
  expect(run("email", input).issue).toMatchObject({ code: "emailCharacter", params: { character } });
});

table("email", [], {
  accepts: [...same("ユーザー@example.jp"), ["“D’Arcy – Ｋ” <d'arcy-k@example.com>", "d'arcy-k@example.com"]],
});
table("email", [{ ascii: true }], {
  accepts: [["Jörg <kim@bücher.example>", "kim@xn--bcher-kva.example"], ...same('"a b"@example.com')],
  refuses: {
    "cannot have ‘ö’ before the @": ["jörg@example.com"],
    "cannot have ‘𠮷’ before the @": ["𠮷田@example.jp"],
  },
});

test("needs no TextEncoder, which jsdom lacks", () => {
  vi.stubGlobal("TextEncoder", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(run("email", "ada@Example.com").value.address).toBe("ada@example.com");
});

table("email", [], {
  refuses: { "must be a valid email address": ["kim@example.com”", "kim@example.com’", "kim@my–site.example"] },
});
