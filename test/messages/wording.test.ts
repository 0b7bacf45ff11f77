import { Validator } from "fieldtally";
import { expect, onTestFinished, test } from "vitest";

test.each([
  ["no placeholder", "no placeholder"],
  ["%d", "3"],
  ["%d, yes %s", "3, yes 3"],
  ["100% of %d%", "100% of 3%"],
  ["%%d %2B %D", "%3 %2B %D"],
])("a check words %j as %j", (message, expected) => {
  const v = new Validator();
  v.len("k", "a", 3, 0, message);
  expect(v.errors).toEqual({ k: [expected] });
});

test("a placeholder stays where the check has no argument", () => {
  const v = new Validator();
  v.required("k", "", "needs %s");
  expect(v.errors).toEqual({ k: ["needs %s"] });
});

test.each([
  ["%s and %d", ["a", 2], "a and 2"],
  ["%s and %s", ["a"], "a and %s"],
  ["%s", ["a", "b"], "a"],
  ["%s and %s", ["%s", "$&"], "%s and $&"],
  ["%s", [], "%s"],
  ["%s", [Object.create(null)], "[object]"],
])("append fills %j once with each value", (message, values, expected) => {
  const v = new Validator();
  v.append("k", message, ...values);
  expect(v.errors).toEqual({ k: [expected] });
});

test.each([[5], [true], [{}], [["text"]], [Symbol("text")]])("%o is no message", (message) => {
  const unfit = new TypeError("fieldtally: a message must be text or a function");
  expect(() => new Validator({ messages: { required: message } }).required("k", "")).toThrow(unfit);
  expect(() => new Validator().required("k", "", { message })).toThrow(unfit);
  expect(() => new Validator().append("k", message)).toThrow(/a message must be text/);
});

test("a name on Object.prototype is no param", () => {
  onTestFinished(() => delete Object.prototype.junk);
  Object.prototype.junk = "junk";
  const v = new Validator({ messages: { lenLonger: "%d, yes %d" } });
  v.len("k", "a", 3);
  delete Object.prototype.junk;
  expect(v.get("k")).toEqual(["3, yes 3"]);
});
