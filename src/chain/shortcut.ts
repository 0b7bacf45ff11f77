import { isLiteral } from "../base/kind.js";
import type { Locate, Segment } from "../errors/path.js";
import { type Guard, guardOf, passes } from "./guard.js";
import { type Body, FunctionBody, skipsBlank } from "./object.js";
import type { Plan } from "./plan.js";
import type { Scope } from "./scope.js";

/** What a shortcut gives for input that has to take the ordinary way. */
export const NEEDS_FIELD: unique symbol = /* @__PURE__ */ Symbol("needs a field");

/** The body of a rule that only reads a declared object. */
function bodyOf({ known }: Plan): Body | undefined {
  const [step, ...others] = known?.steps.filter(({ kind }) => kind !== "present") ?? [];
  if (step?.kind !== "object" || others.length || known?.isPatched || skipsBlank(step.options)) return undefined;
  return step.body instanceof FunctionBody ? undefined : step.body;
}

function valueWhenMissing({ known }: Plan): unknown {
  const outcome = known?.presence.missing;
  if (outcome?.kind === "nothing") return undefined;
  return outcome?.kind === "default" && !outcome.make ? outcome.value : NEEDS_FIELD;
}

/** Reads the most common input of a rule with no `Field`, which costs more than most checks. */
export class Shortcut {
  readonly whenMissing: unknown;
  private readonly guard: Guard | undefined;
  private readonly body: Body | undefined;

  constructor(rule: Plan) {
    this.whenMissing = valueWhenMissing(rule);
    this.guard = rule.known && guardOf(rule.known.steps);
    this.body = bodyOf(rule);
  }

  /** The value of a scalar that is right as it stands, or of a declared object, whose errors go to `scope`. */
  read(scope: Scope, locate: Locate, name: Segment, input: unknown): unknown {
    const { guard, body } = this;
    if (guard) return passes(guard, input) ? input : NEEDS_FIELD;
    if (!body || !isLiteral(input) || !scope.canEnter() || scope.loneRow) return NEEDS_FIELD;
    const inner = scope.enter(locate, name);
    const value = body.read(input, inner);
    return passFailureUp(inner, scope) ? undefined : value;
  }
}

/** Any failure inside a nested object fails the scope that holds it. Gives whether there was one. */
export function passFailureUp(inner: Scope, outer: Scope): boolean {
  const reason = inner.reason();
  outer.failure ??= reason;
  return reason !== undefined;
}
