import { kindOf } from "../base/kind.js";
import { objectOf } from "../base/objects.js";
import { placeOfItem } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import type { Custom } from "../messages/types.js";
import { Failure, INVALID } from "../parse/failure.js";
import { optionsOf } from "../parse/options.js";
import { namesOf, type Source, valueIn } from "../source/source.js";
import type { Field } from "./field.js";
import type { ItemReader } from "./list.js";
import { checkCount, enter, givesValue, leaveItems, type SizeOptions, sizeFailure, skipAbsent } from "./nesting.js";
import { sourceOf } from "./object.js";
import { runSteps, type Step } from "./step.js";
import type { RuleLike } from "./types.js";

/** The options of `record`. */
export interface RecordOptions<Key extends RuleLike = RuleLike> extends SizeOptions {
  /** A rule for the keys. The value has what it gives for each. */
  key?: Key | undefined;
}

type Pair = [name: string, value: unknown];

function parsePairs(source: Source, options: SizeOptions): Pair[] | Failure {
  try {
    const names = namesOf(source);
    return sizeFailure(names.length, options) ?? names.map((name) => [name, valueIn(source, name)]);
  } catch {
    // A getter or proxy threw.
    return INVALID;
  }
}

/** What a name becomes by the rule for keys, or `undefined` where that is an error. */
function readKey(inner: Scope, name: string, steps: readonly Step[], taken: Set<string>): string | undefined {
  const field = inner.field(placeOfItem, name, name);
  runSteps(field, steps);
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

export function record(field: Field, custom: Custom, reader: ItemReader, keySteps: readonly Step[] | undefined): void {
  if (skipAbsent(field, custom)) return;
  const source = sourceOf(field, custom);
  if (!source) return;
  const options = optionsOf<SizeOptions>(custom);
  const pairs = parsePairs(source, options);
  if (pairs instanceof Failure) {
    field.take(pairs, custom);
    return;
  }
  const inner = enter(field);
  if (!inner) return;

  const kept: Pair[] = [];
  const taken = new Set<string>();
  let count = 0;
  for (const [name, input] of pairs) {
    if (inner.tally.full) break;
    const key = keySteps ? readKey(inner, name, keySteps, taken) : name;
    if (key === undefined) continue;
    const output = reader.read(inner, name, input);
    if (output !== undefined) kept.push([key, output]);
    if (givesValue(input, output)) count++;
  }
  leaveItems(field, inner, objectOf(kept));
  checkCount(field, count, custom);
}
