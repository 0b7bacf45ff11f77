import { assertFunction } from "../base/misuse.js";
import { Lazy } from "../chain/lazy.js";
import { Plan } from "../chain/plan.js";
import type { InputOf, OutputOf, RuleLike } from "../chain/types.js";
import { ruleSchema } from "./declared.js";
import type { DeclaredSchema } from "./types.js";

/**
 * Stands for a schema or rule that refers to itself. Write the function's return type, so that the compiler can end.
 *
 * @example
 * const Tree = schema({ children: rule.list(lazy((): DeclaredSchema<Tree, TreeInput> => Tree)) });
 */
export function lazy<R extends RuleLike>(get: () => R): DeclaredSchema<OutputOf<R>, InputOf<R>>;
export function lazy(get: () => unknown): object {
  assertFunction(get, "lazy()");
  return ruleSchema(new Plan([{ kind: "lazy", lazy: new Lazy(get) }]));
}
