import assert from "node:assert/strict";
import fc from "fast-check";
import { schema } from "fieldtally";
import { anyValue } from "./arbitraries.js";
import { asForm, commonCase, declaredCase } from "./rule-arbitraries.js";
import { declaredSchema, functionSchema, outcomeOf } from "./rule-builders.js";

function agreeOn(send) {
  return fc.property(commonCase, ({ plan, inputs }) => {
    const [declared, made] = [declaredSchema(plan), functionSchema(plan)];
    for (const input of inputs.map(send)) {
      assert.deepEqual(outcomeOf(declared.check(input)), outcomeOf(made.check(input)));
    }
  });
}

export const ruleProperties = {
  "a declared schema and a function schema agree on JSON": agreeOn((input) => input),

  "a declared schema and a function schema agree on form data": agreeOn(asForm),

  "a declared schema gives the same when it is nested": fc.property(declaredCase, ({ plan, inputs }) => {
    const alone = declaredSchema(plan);
    const outer = schema((f) => f("in").use(alone));
    const summary = (result, depth) =>
      result.ok ? result.value : result.issues.map(({ code, path }) => [code, ...path.slice(depth)]);
    for (const input of inputs) {
      assert.deepEqual(summary(outer.check({ in: input }), 1), summary(alone.check(input), 0));
    }
  }),

  "no input makes a declared schema throw": fc.property(declaredCase, anyValue, ({ plan, inputs }, make) => {
    const { check } = declaredSchema(plan);
    const value = make();
    for (const input of [...inputs.map(asForm), value, { a: value, b: [value], c: { a: value }, type: "card" }]) {
      const result = check(input);
      assert.ok(result.ok || result.issues.length > 0);
    }
  }),
};
