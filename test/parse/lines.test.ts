import { Validator } from "fieldtally";
import { expect, test } from "vitest";
import { run, same, table } from "../support/table.js";

const JOINED = same("می\u200cروم", "👩\u200d💻", "അവന്\u200d", "ه\u200d");
const DAMAGED = {
  "has characters that a wrong encoding has damaged": ["J\ufffdrg"],
  "must be valid Unicode text": ["a\ud800", "\udc00a"],
  "cannot contain the characters ‘U+0000’": ["a\0b", "\0"],
  "cannot contain the characters ‘U+001B, U+007F, U+009B’": ["a\x1b\x7f\x9b\x1b"],
  "must be text": [5, ["a"]],
};

table("line", [], {
  accepts: [
    ...JOINED,
    ["  Ada  L\r\n", "Ada  L"],
    ["\ufeffAda\u200d", "Ada"],
    [" അവന്\u200d \u200d", "അവന്\u200d"],
    [" \n\u200d", undefined],
  ],
  refuses: {
    ...DAMAGED,
    "must be a single line": [..."\n\r\v\f\x85\u2028\u2029"].map((lineBreak) => `Ada${lineBreak}Bcc: x`),
    "cannot contain the characters ‘U+0009’": ["a\tb"],
  },
});

table("multiline", [], {
  accepts: [...JOINED, ...same("  a\n\n\tb\n"), ["a\r\nb\rc\r\r\nd\n\r", "a\nb\nc\n\nd\n\n"], [" \r\n\t", undefined]],
  refuses: { ...DAMAGED, "cannot contain the characters ‘U+000B, U+000C, U+0085’": ["a\v\f\x85\n"] },
});

test.each(["line", "multiline"])("%s takes text of any length", (check) => {
  const text = `a${" ".repeat(1e6)}é`;
  expect(run(check, text).value).toBe(text);
  expect(run(check, ` ${text}\0`).issue.code).toBe("contains");
});

test("len after multiline counts a line break once, as maxlength does", () => {
  expect(new Validator().field("k", "ab\r\ncd").multiline().len(1, 5).value).toBe("ab\ncd");
});
