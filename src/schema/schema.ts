import type { Definition } from "../chain/object.js";
import { planOf } from "../chain/plan.js";
import type { Unwrap } from "../chain/shape.js";
import { isRuleOrSchema } from "../chain/symbols.js";
import type { InputOf, OutputOf, RuleLike } from "../chain/types.js";
import { ruleSchema } from "./declared.js";
import { functionSchema } from "./function.js";
import { assertRules, objectSchema } from "./object.js";
import type { AsyncSchema, DeclaredSchema, ObjectSchema, Rules, Schema } from "./types.js";

/** What `schema` makes of a rule, or of an object of rules. */
type SchemaOf<D> = D extends RuleLike ? DeclaredSchema<OutputOf<D>, InputOf<D>> : ObjectSchema<D>;

/** TypeScript 7 explains a bad call by the last overload alone. With this, it points to the field that is no rule. */
type RulesAtFault<S> = [S] extends [never] ? Rules : never;

/** A rule, or a schema that stands for one. An object into which a schema was spread has more rules beside it. */
function isRule(definition: unknown): boolean {
  return isRuleOrSchema(definition) && !Object.values(definition).some(isRuleOrSchema);
}

/** Makes a schema from an `async` function. `check`, `parse` and `~standard.validate` then return promises. */
export function schema<S>(define: Definition<PromiseLike<S>>): AsyncSchema<Unwrap<S>>;
/**
 * Declares a schema: of an object from a rule for each field, or of any other input from one rule.
 *
 * @example
 * const Login = schema({ email: rule.required().email().canonical() });
 */
export function schema<D>(rules: D & (Rules | RuleLike)): SchemaOf<D>;
/**
 * Makes a schema from a plain function, which runs once for each input.
 *
 * @example
 * const Login = schema((f) => ({ email: f("email").required().email().canonical() }));
 */
export function schema<S = never>(define: Definition<S> | RulesAtFault<S>): Schema<Unwrap<S>>;
export function schema(definition: unknown): unknown {
  const due = "schema() takes an object of rules, a rule, or a function";
  if (typeof definition === "function") return functionSchema(definition as Definition<unknown>);
  if (isRule(definition)) return ruleSchema(planOf(definition, due));
  assertRules(definition, due);
  return objectSchema(definition);
}
