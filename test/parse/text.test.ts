import { Validator } from "fieldtally";
import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

table("text", [], { accepts: same("a", " a\n"), refuses: { "must be text": [0, false, ["a"]] } });

table("len", [2, 4], {
  accepts: [
    ["ab", 2],
    ["abcd", 4],
    ["🦓🦓🦓🦓", 4],
    [" a ", 3],
    ["e\u0301", 2],
    ["\ud800a", 2],
  ],
  refuses: {
    "must be longer than 2 characters": ["a", "🦓", " "],
    "must be shorter than 4 characters": ["abcde", "🦓🦓🦓🦓a", " ".repeat(9)],
    "must be text": [123, ["a", "b"]],
  },
});
table("len", [2, 0], { accepts: [["a".repeat(5000), 5000]] });
table("len", [2], { accepts: [["a".repeat(5000), 5000]] });

table("utf8", [], {
  accepts: same("h€y", "🦓", "\ufffd", "\t"),
  refuses: { "must be valid Unicode text": ["a\0b", "\ud800", "a\udc00", "\udc00\ud800"] },
});

table("contains", [/[a-z]/], {
  accepts: same("abc"),
  refuses: {
    "cannot contain the characters ‘1, !’": ["a1!1b!"],
    "cannot contain the characters ‘🦓’": ["a🦓"],
    "cannot contain the characters ‘$, &’": ["$&"],
    "cannot contain the characters ‘U+000A, U+202E, U+D800’": ["a\n\u202e\ud800"],
    "cannot contain the characters ‘0, 1, 2, 3, 4, 5, 6, 7, 8, 9’": ["0123456789ABC"],
  },
});
table("contains", [/[a-z]*/], { refuses: { "cannot contain the characters ‘1’": ["a1"] } });
table("contains", [/[😀]/u], { accepts: same("😀"), refuses: { "cannot contain the characters ‘😁’": ["😁"] } });
table("contains", [/[^<>]/], { accepts: same("a 😀") });
table("contains", [/^\p{L}+$/giuy], { accepts: same("Ñandú𠮷") });

table("match", [/^[A-Z]{2}\d$/], {
  accepts: same("AB1"),
  refuses: { "must be in the expected format": ["ab1", " AB1"] },
});

test.each([/a/g, /a/y])("match keeps no state in %s", (pattern) => {
  pattern.lastIndex = 3;
  expect([run("match", "a", pattern).value, run("match", "a", pattern).value, pattern.lastIndex]).toEqual([
    "a",
    "a",
    3,
  ]);
});

test("match refuses text that exhausts the pattern's stack", () => {
  expect(run("match", "a".repeat(2e7), /^(a|b)*$/).issue.code).toBe("match");
});

test.each([
  ["lower", " İI Straße ", " i\u0307i straße "],
  ["upper", " iı Straße ", " II STRASSE "],
])("%s changes only the case, and only of text", (step, text, changed) => {
  const v = new Validator();
  const values = [text, " ", "", null, 5].map((input) => v.field("k", input)[step]().value);
  expect(values).toEqual([changed, " ", undefined, undefined, undefined]);
  expect(v.errors).toEqual({ k: ["must be text"] });
});
