import { kindOf } from "../base/kind.js";
import { objectOf } from "../base/objects.js";
import { placeOfItem } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { optionsOf } from "../parse/options.js";
import type { Source } from "../source/source.js";
import { namesOf, valuesOf } from "../source/source.js";
import { Field } from "./field.js";
import { checkCount, enter, givesValue, leaveItems, type SizeOptions, sizeFailure, skipAbsent } from "./nesting.js";
import { sourceOf } from "./object.js";
import type { Plan } from "./plan.js";
import { runRule } from "./run.js";
import type { Scope } from "./scope.js";
import type { StepOf } from "./step.js";
import type { RuleLike } from "./types.js";

/** The options of `record`. */
export interface RecordOptions<Key extends RuleLike = RuleLike> extends SizeOptions {
  /** A rule for the keys. The value has what it gives for each. */
  key?: Key | undefined;
}

function parsePairs(source: Source, options: SizeOptions): [name: string, value: unknown][] | Failure {
  const names = namesOf(source);
  if (names instanceof Failure) return names;
  const values = sizeFailure(names.length, options) ?? valuesOf(source, names);
  return values instanceof Failure ? values : names.map((name, position) => [name, values[position]]);
}

/** What a name becomes by the rule for keys, or `undefined` where that is an error. */
function readKey(inner: Scope, name: string, rule: Plan, taken: Set<string>): string | undefined {
  const field = new Field(inner, placeOfItem, name, name);
  runRule(field, rule);
  if (field.isEmpty()) {
    field.fail(new Failure("blankKey"));
    return undefined;
  }
  const { value } = field;
  // The text of a `Date` would depend on the time zone of the process.
  const key = kindOf(value) === "Date" ? (value as Date).toJSON() : String(value);
  if (taken.has(key)) {
    field.fail(new Failure("duplicateKey"));
    return undefined;
  }
  taken.add(key);
  return key;
}

export function record(field: Field, step: StepOf<"record">): void {
  const { item, key: keyRule, options } = step;
  if (skipAbsent(field, step)) return;
  const source = sourceOf(field, step);
  if (!source) return;
  const pairs = parsePairs(source, optionsOf(options));
  if (pairs instanceof Failure) {
    field.take(pairs, options);
    return;
  }
  const inner = enter(field);
  if (!inner) return;

  const kept: [string, unknown][] = [];
  const taken = new Set<string>();
  let count = 0;
  for (const [name, input] of pairs) {
    if (inner.context.full) break;
    const key = keyRule ? readKey(inner, name, keyRule, taken) : name;
    if (key === undefined) continue;
    const entry = new Field(inner, placeOfItem, name, input);
    runRule(entry, item);
    const output = entry.value;
    if (output !== undefined) kept.push([key, output]);
    if (givesValue(step, entry.input, output)) count++;
  }
  leaveItems(field, inner, objectOf(kept));
  checkCount(field, count, options);
}
