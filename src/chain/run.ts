import type { Locate, Segment } from "../errors/path.js";
import type { Result } from "../errors/result.js";
import type { MessageOrOptions } from "../messages/types.js";
import { isAbsent, isVoid } from "../parse/input.js";
import { isUntouched } from "../source/contents.js";
import { openForm } from "../source/source.js";
import { Field } from "./field.js";
import { learnIndices } from "./foreign.js";
import { overrule } from "./mixing.js";
import type { Plan } from "./plan.js";
import { assertCoherent, DEMANDED, joinPresence, OPTIONAL, outcomeFor, type Presence } from "./presence.js";
import { fieldAtKey } from "./reader.js";
import { Context, resultOf, Scope } from "./scope.js";
import type { ActionStep, Parser, ValueStep } from "./step.js";
import { HOST, type HostedOptions } from "./symbols.js";

/** What runs one step. All have the same properties, and V8 reads those far faster than the steps' own. */
export interface Call {
  readonly parse: Parser | undefined;
  readonly run: ActionStep["run"] | undefined;
  readonly options: MessageOrOptions;
  readonly step: ValueStep;
}

export function callOf(step: ValueStep): Call {
  return { parse: step.parse, run: step.parse ? undefined : step.run, options: step.options, step };
}

/** Does to a field what calling each of the steps on it would do. */
export function runSteps(field: Field, calls: readonly Call[]): void {
  // By index, since an iterator here shows in the benchmark.
  for (let index = 0; index < calls.length; index++) {
    const { parse, run, options, step } = calls[index] as Call;
    if (parse) field.take(parse(field.current, options), options);
    else run?.(field, step as ActionStep);
  }
}

/** Answers for a field with no value by a rule's record of presence, unless that leaves it to the steps. */
function settleVoid(field: Field, presence: Presence): boolean {
  // To a lenient rule, what a parser gives is a value, even `null`.
  if (field.stage === "parsed" && field.current !== undefined && !presence.isExact) return false;
  const outcome = outcomeFor(presence, field.input);
  if (outcome.kind === "error") field.fail(outcome.failure, outcome.options);
  else if (outcome.kind !== "read") field.leaveWith(undefined);
  return outcome.kind !== "read";
}

export function runRule(field: Field, rule: Plan): void {
  const { presence, calls, isMixed, isPatched } = rule.folded;
  // A patch would otherwise replace the stored files with `[]` or `{}`.
  if (isPatched && isUntouched(field.current)) field.forgetInput();
  field.presence = joinPresence(field.presence, presence);
  const hasNoValue = isMixed ? isAbsent(field.current) : isVoid(field.current);
  if (hasNoValue && settleVoid(field, presence)) return;
  runSteps(field, calls);
}

/** `use` on a chain. One that has read its value, or has a step of presence, decides what is absent for an exact rule. */
export function use(field: Field, rule: Plan): void {
  const { presence, calls } = rule.folded;
  const outer = field.demand ? joinPresence(field.presence, DEMANDED) : field.presence;
  if (!(presence.isExact || outer.isExact) || (outer === OPTIONAL && field.stage !== "parsed")) {
    assertCoherent(outer, presence);
    runRule(field, rule);
    return;
  }
  field.presence = overrule(outer, presence);
  if (!field.isEmpty() || !settleVoid(field, field.presence)) runSteps(field, calls);
}

/** What a rule makes of a field. */
export function valueBy(field: Field, rule: Plan): unknown {
  runRule(field, rule);
  return field.value;
}

export function readValue(scope: Scope, locate: Locate, name: Segment, input: unknown, rule: Plan): unknown {
  return valueBy(new Field(scope, locate, name, input), rule);
}

/** Checks a whole input by a rule. */
export function checkValue(rule: Plan, input: unknown, options: HostedOptions | undefined): Result<unknown> {
  const host = options?.[HOST];
  if (host) learnIndices(input, host);
  // The input is a field here, and so has yet to be entered.
  const scope = new Scope(new Context(options), host ? host.depth + 1 : 0);
  const field = fieldAtKey(scope, "", openForm(input));
  runRule(field, rule);
  if (host) host.isAbsent = field.isEmpty();
  return resultOf(scope, field.value);
}
