import assert from "node:assert/strict";
import fc from "fast-check";
import { exact, lazy, rule, schema, Validator } from "fieldtally";
import { anyValue } from "./arbitraries.js";
import { hasBareRule, mixedCase, mixedRuleCase } from "./mixed-arbitraries.js";
import { ABSENT, asForm, commonCase, declaredCase } from "./rule-arbitraries.js";
import { declaredRule, declaredSchema, functionSchema, outcomeOf } from "./rule-builders.js";

function agreeOn(send) {
  return fc.property(commonCase, ({ plan, inputs }) => {
    const [declared, made] = [declaredSchema(plan), functionSchema(plan)];
    for (const input of inputs.map(send)) {
      assert.deepEqual(outcomeOf(declared.check(input)), outcomeOf(made.check(input)));
    }
  });
}

function neverThrows(cases) {
  return fc.property(cases, anyValue, ({ plan, inputs }, make) => {
    const { check } = declaredSchema(plan);
    const value = make();
    const odd = [value, { a: value, b: [value], c: { a: value }, type: "card" }];
    for (const input of [...inputs, ...inputs.map(asForm), ...odd]) {
      const result = check(input);
      assert.ok(result.ok || result.issues.length > 0);
    }
  });
}

function outcomeOfField(field, a) {
  const result = schema({ a: field }).check({ a });
  return result.ok ? { value: result.value.a } : outcomeOf(result);
}

function answersAsAlone(outcomeThrough, cases = mixedRuleCase) {
  return fc.property(cases, ({ chain, values }) => {
    const used = declaredRule(chain);
    for (const a of [...values, ...ABSENT]) assert.deepEqual(outcomeThrough(used, a), outcomeOfField(used, a));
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

  "no input makes a declared schema throw": neverThrows(declaredCase),

  "no input makes a schema of both readings throw": neverThrows(mixedCase),

  "rule.use(r) answers as r alone": answersAsAlone((used, a) => outcomeOfField(rule.use(used), a)),

  "exact.use(r) answers as r alone, where r has a step that reads": answersAsAlone(
    (used, a) => outcomeOfField(exact.use(used), a),
    mixedRuleCase.filter(({ chain }) => !hasBareRule(chain)),
  ),

  "lazy and schema(r) answer as r alone": answersAsAlone((used, a) =>
    outcomeOfField(
      lazy(() => schema(used)),
      a,
    ),
  ),

  "use(r) on a chain answers as r alone": answersAsAlone((used, a) => {
    const v = new Validator();
    const { value } = v.field("a", a).use(used);
    return v.hasErrors() ? { issues: v.issues } : { value };
  }),
};
