// The plans of rule-arbitraries.ts, with `rule` and `exact` mixed.
//
// A chain that starts with the step "exact" is written on `exact`. The steps "lazy" and "whole" use a `chain` through
// `lazy` and `schema(rule)`, and "adopt" uses a schema of zod. A plan may have a `name`. The members of a variant name
// the tag themselves where it has `tagChains`.
import fc from "fast-check";
import { schema } from "fieldtally";
import {
  fallback,
  LAST,
  mostly,
  NAMES,
  objectOf,
  plainSteps,
  presence,
  sizes,
  sometimes,
  step,
  valueFor,
  withInputs,
} from "./rule-arbitraries.js";
import { ADOPTED, declaredRule } from "./rule-builders.js";

const EXACT = step("exact");
const ANY = { ...step("describe", "Anything"), takes: ["a", 0, false, [null], { a: "" }] };
const FORMATS = ["email", "url", "domain", "ip", "hexColor", "uuid", "phone", "hex", "date", "day", "dateTime"];

/** The mistakes that a random rule can make. */
const MISTAKES = /serves only forms|cannot be required|unique takes a function/;

function isCoherent(chain) {
  try {
    // A mistake behind a `lazy` shows only when the rule first runs.
    schema(declaredRule(chain)).check(undefined);
    return true;
  } catch (error) {
    if (MISTAKES.test(error.message)) return false;
    throw error;
  }
}

const asSent = plainSteps
  .filter(([first]) => FORMATS.includes(first.name))
  .map(([first]) => [{ ...step("use"), chain: [EXACT, first, step("asSent")] }]);
const adopted = fc
  .constantFrom(...Object.keys(ADOPTED))
  .map((name) => [{ ...step("adopt", name), takes: ["ab", "cd", { a: 1 }] }]);
const reading = fc.constantFrom([], [EXACT]);
const absence = sometimes(fc.oneof(presence, fallback, fc.constant(step("nullable"))), 3);
const keyChain = fc.constantFrom(undefined, [step("lower")], [EXACT, step("include", ["a", "b"])]);
const UNIQUE = [{ unique: true }, { unique: (item) => typeof item }];
const flag = mostly(fc.constant(false), fc.constant(true), 3);

const depthIdentifier = fc.createDepthIdentifier();
const { chain, plan } = fc.letrec((tie) => {
  const nesting = (name, options, parts) =>
    fc
      .record({ name: fc.constant(name), args: fc.constantFrom(...options).map((one) => [one]), ...parts })
      .map((one) => [one]);
  const none = [undefined];
  const middle = fc.oneof(
    { maxDepth: 3, depthIdentifier },
    { weight: 9, arbitrary: fc.oneof({ weight: 6, arbitrary: plainSteps }, asSent, adopted, fc.constant([ANY])) },
    nesting("list", [...sizes, { compact: true }], { item: tie("chain") }),
    nesting("list", UNIQUE, { item: tie("chain") }),
    nesting("record", sizes, { item: tie("chain"), key: keyChain }),
    nesting("either", none, { alternatives: fc.array(tie("chain"), { minLength: 1, maxLength: 3 }) }),
    ...["object", "schema"].map((name) => nesting(name, none, { plan: tie("plan") })),
    ...["use", "use", "lazy", "whole"].map((name) => nesting(name, none, { chain: tie("chain") })),
  );
  const chain = fc
    .tuple(reading, absence, middle, sometimes(fc.constantFrom(...LAST), 8), absence)
    .map((parts) => parts.flat())
    .filter(isCoherent);

  const fields = objectOf(NAMES, chain, { minLength: 1, maxLength: 3 });
  const name = fc.constantFrom(undefined, undefined, "Named");
  const object = fc.record({ fields, strict: flag, patch: flag, refine: flag, name });
  const members = objectOf(["card", "bank"], object, { minLength: 1, maxLength: 2 });
  const tagChain = (tag, ...more) =>
    fc
      .tuple(reading, fc.constantFrom(step("present"), step("required"), ...more))
      .map(([start, demand]) => [...start, step("include", [tag]), demand]);
  const tagChains = fc.record({ card: tagChain("card", step("default", "card")), bank: tagChain("bank") });
  const plan = fc.oneof(
    { weight: 5, arbitrary: object },
    fc.record({ tag: fc.constant("type"), members, tagChains: mostly(tagChains, fc.constant(undefined), 3) }),
    fc.record({ tree: fields }),
  );
  return { chain, plan };
});

/** Whether a plan or chain has a rule with no step that reads, which gives its input as it is. */
export function hasBareRule(written) {
  return JSON.stringify(written).includes(ANY.args[0]);
}

/** `{ plan, inputs }`, as `declaredCase`. */
export const mixedCase = withInputs(mostly(plan, fc.record({ whole: chain }), 5));

/** `{ chain, values }`: one rule, and values for it. */
export const mixedRuleCase = chain.chain((steps) =>
  fc.record({ chain: fc.constant(steps), values: fc.array(valueFor(steps), { minLength: 1, maxLength: 4 }) }),
);
