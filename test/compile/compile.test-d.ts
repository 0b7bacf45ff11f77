import { rule, schema } from "fieldtally";
import { compile } from "fieldtally/compile";
import { expectTypeOf, test } from "vitest";

test("a compiled schema has the type of its original", () => {
  const User = schema({ age: rule.required().integer() });
  const Slow = User.refineAsync(async () => {});
  const Plain = schema((f) => f("age").integer());
  expectTypeOf(compile(User)).toEqualTypeOf(User);
  expectTypeOf(compile(Slow).parse({})).toEqualTypeOf<Promise<{ age: number }>>();
  expectTypeOf(compile(Plain)).toEqualTypeOf(Plain);
  // @ts-expect-error: a rule is no schema.
  compile(rule.integer());
});
