import fc from "fast-check";
import { rule, schema, Validator } from "fieldtally";
import { toProblem } from "fieldtally/http";
import { hi } from "fieldtally/locales";
import { expect, onTestFinished, test } from "vitest";

const MB = 1e6;
const bad = (count) => Array(count).fill("x");
const Lists = schema(rule.record(rule.list(rule.integer())));
const Choices = schema(rule.list(rule.include(Array.from({ length: 400 }, (_, n) => `option-${n}`))));

function largestReply(error) {
  const replies = [error, error.translate(hi)].flatMap((err) => [
    err.errorJSON(),
    err.toHTML(),
    err.message,
    JSON.stringify(toProblem(err)),
  ]);
  return Math.max(...replies.map((reply) => Buffer.byteLength(reply)));
}

test.each(["k", "[", "€", "\x1b", "&", "\ud800"])("a long key of %j makes no large reply", (char) => {
  const { error, issues } = Lists.check({ [char.repeat(90_000)]: bad(9000) });
  expect([issues[0].code, issues.at(-1).code]).toEqual(["integer", "tooManyErrors"]);
  expect(issues.at(-1).params).toEqual({ max: issues.length - 1 });
  expect(largestReply(error)).toBeLessThan(3 * MB);
});

test("nor do long messages and params", () => {
  const { error, issues } = Choices.check(bad(10_000));
  expect(issues.at(-1).code).toBe("tooManyErrors");
  expect(largestReply(error)).toBeLessThan(3 * MB);
});

test("a larger maxErrors raises the bound, and a smaller one does not lower it", () => {
  const kept = (maxErrors) => Choices.check(bad(10_000), { maxErrors }).issues.length - 1;
  expect(kept(100_000) / kept(undefined)).toBeCloseTo(10, 0);
  expect(kept(50)).toBe(50);
});

test("one error that is too large by itself still fails the input", () => {
  expect(Lists.check({ ["k".repeat(3 * MB)]: bad(1) }).issues).toMatchObject([{ code: "tooManyErrors" }]);
});

test("merged errors count, and pop makes room", () => {
  const large = new Validator().append("a", "x".repeat(2 * MB));
  expect(new Validator().merge(large).sub("b", large).issues).toMatchObject([{ key: "a" }, { code: "tooManyErrors" }]);
  large.pop("a");
  expect(large.append("b", "x".repeat(2 * MB)).issues).toMatchObject([{ key: "b" }]);
});

test("no key and no message makes a reply large", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", minLength: 1, maxLength: 2 }),
    fc.constantFrom(..."[]\"'<%~/\\\n"),
  );
  const property = fc.property(piece, fc.integer({ min: 300, max: 30_000 }), fc.boolean(), (piece, length, isKey) => {
    const text = piece.repeat(length);
    const v = new Validator();
    v.field("k", { [isKey ? text : "a"]: bad(10_000) }).record(rule.list(rule.integer(isKey ? undefined : text)));
    expect(largestReply(v.errorOrNil())).toBeLessThan(4 * MB);
  });
  fc.assert(property, { seed: 1, numRuns: 8 });
});

test("what a library has put on Object.prototype takes no room", () => {
  onTestFinished(() => delete Object.prototype.added);
  Object.prototype.added = "x".repeat(10_000);
  const { issues } = Lists.check({ a: bad(1000) });
  delete Object.prototype.added;
  expect(issues).toHaveLength(1000);
});

// In the build these hold only where the modules are in the order of their imports.
test("an issue with no arguments has empty params, and hundreds of them can be measured", () => {
  const { issues } = schema(rule.list(rule.required())).check(Array(500).fill(""));
  expect(issues.map(({ params }) => params)).toEqual(Array(500).fill({}));
});
