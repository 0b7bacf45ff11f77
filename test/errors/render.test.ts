import { Validator } from "fieldtally";
import { expect, test } from "vitest";

test.each([
  ["\n", "\\u000a"],
  ["\r", "\\u000d"],
  ["\x1b", "\\u001b"],
  ["\0", "\\u0000"],
  ["\x85", "\\u0085"],
  ["\x9b", "\\u009b"],
  ["\u2028", "\\u2028"],
])("%j forges no line from a key or a message, and stays as it is in JSON", (char, escaped) => {
  const v = new Validator().append(`a${char}b`, "not %s", `c${char}d`);
  const line = `a${escaped}b: not c${escaped}d.`;
  expect([v.toString(), v.errorOrNil().message, v.errorOrNil().translate({}).message]).toEqual([line, line, line]);
  expect(JSON.parse(v.errorJSON()).errors).toEqual({ [`a${char}b`]: [`not c${char}d`] });
});

test("HTML keeps the line breaks of a message", () => {
  expect(new Validator().append("a\nb", "one\ntwo").toHTML()).toBe("<ul><li>a\\u000ab: one\ntwo.</li></ul>");
});
