// Makes schemas of the plans of rule-arbitraries.ts and mixed-arbitraries.ts.
import { adopt, exact, lazy, rule, schema, variant } from "fieldtally";
import * as z from "zod";

/** What the step "adopt" may name. */
export const ADOPTED = {
  text: z.string().min(2),
  nullish: z.string().nullish(),
  defaulted: z.string().default("zod"),
  emptied: z.string().transform((text) => (text === "cd" ? undefined : text)),
  object: z.object({ a: z.number() }),
};

/** zod throws on a hostile value, and what a programmer's own code throws passes through. */
function harmless(value) {
  try {
    return structuredClone(value);
  } catch {
    return false;
  }
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

function recordOptions(options, key) {
  if (!key) return options;
  return typeof options === "string" ? { message: options, key } : { ...options, key };
}

/** Calls the steps on a rule or a field. `style` says how each way of nesting is written. */
function follow(start, chain, style) {
  const ruleOf = (steps) => follow(rule, steps, style);
  return chain.reduce((last, { name, args, item, key, alternatives, plan, chain: used }) => {
    if (name === "exact") return exact;
    if (name === "adopt") return last.use(adopt(z.preprocess(harmless, ADOPTED[args[0]])));
    if (name === "lazy") return last.use(lazy(() => ruleOf(used)));
    if (name === "whole") return last.use(schema(ruleOf(used)));
    if (name === "list") return last.list(style.item(item), ...args);
    if (name === "record") return last.record(ruleOf(item), recordOptions(args[0], key && ruleOf(key)));
    if (name === "either") return last.either(alternatives.map(ruleOf), ...args);
    if (name === "object") return last.object(style.object(plan), ...args);
    if (name === "schema") return style.schema(last, plan);
    if (name === "use") return style.use(last, used);
    return last[name](...args);
  }, start);
}

const DECLARED = {
  item: declaredRule,
  object: declaredSchema,
  schema: (last, plan) => last.use(declaredSchema(plan)),
  use: (last, chain) => last.use(declaredRule(chain)),
};

const FUNCTIONS = {
  item: (chain) => (item) => follow(item, chain, FUNCTIONS),
  object: definition,
  schema: (last, plan) => last.present().object(definition(plan)),
  use: (last, chain) => follow(last, chain, FUNCTIONS),
};

/** Leaves absent fields out, which is the one thing that a declared schema does otherwise. */
function definition({ fields }) {
  return (f) => {
    const entries = Object.entries(fields).map(([name, chain]) => [name, follow(f(name), chain, FUNCTIONS)]);
    return Object.fromEntries(entries.filter(([, field]) => field.value !== undefined));
  };
}

function refuseTwoFields(value, v) {
  if (Object.keys(value).length === 2) v.append("both", "one or three");
}

export function declaredRule(chain) {
  return follow(rule, chain, DECLARED);
}

function declaredVariant({ tag, members, tagChains }) {
  if (!tagChains)
    return variant(
      tag,
      mapValues(members, (member) => objectSchema(member)),
    );
  const tagged = ([name, member]) => objectSchema(member, { [tag]: declaredRule(tagChains[name]) });
  return variant(tag, Object.entries(members).map(tagged));
}

function objectSchema(plan, tag?) {
  let made = schema(mapValues(plan.fields, declaredRule));
  if (plan.patch) made = made.patch();
  if (tag) made = made.extend(tag);
  if (plan.strict) made = made.strict();
  if (plan.name) made = made.named(plan.name);
  return plan.refine ? made.refine(refuseTwoFields) : made;
}

export function declaredSchema(plan) {
  if (plan.whole) return schema(declaredRule(plan.whole));
  if (plan.members) return declaredVariant(plan);
  if (plan.tree) {
    const Tree = schema({ ...mapValues(plan.tree, declaredRule), children: rule.list(lazy(() => Tree)) });
    return Tree;
  }
  return objectSchema(plan);
}

/** For the plan of a `commonCase`. */
export function functionSchema(plan) {
  return schema(definition(plan));
}

/** All that a result says, in a shape for `assert.deepEqual`. */
export function outcomeOf(result) {
  return result.ok ? { value: result.value } : { issues: result.issues };
}
