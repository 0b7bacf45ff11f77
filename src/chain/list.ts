import { misuse } from "../base/misuse.js";
import { placeOfItem, type Segment } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import type { Custom } from "../messages/types.js";
import { Failure } from "../parse/failure.js";
import { isAbsent, trim } from "../parse/input.js";
import { optionsOf } from "../parse/options.js";
import { type Items, itemsOf } from "../source/items.js";
import type { Field } from "./field.js";
import {
  assertSize,
  checkCount,
  enter,
  givesValue,
  leaveItems,
  type SizeOptions,
  sizeFailure,
  skipAbsent,
} from "./nesting.js";
import { unwrap } from "./shape.js";
import { runSteps, type Step } from "./step.js";

/** The options of `list`. */
export interface ListOptions extends SizeOptions {
  /** Splits each item that is text at this mark, and trims the pieces. */
  split?: string | undefined;
  /** `true` drops absent items. Errors keep the index that was sent. */
  compact?: boolean | undefined;
}

/** What checks one item, adds its errors to the list's scope, and gives its value. */
export interface ItemReader {
  read(scope: Scope, index: Segment, input: unknown): unknown;
  /** Generated code that stands in for `readItems`. */
  readonly readAll?: ((items: Items, scope: Scope) => number) | undefined;
}

/** From a function that checks an item and returns nothing. The item counts, and its value is `undefined`. */
const CHECKED_ONLY: unique symbol = /* @__PURE__ */ Symbol("checked");

export class FunctionItem implements ItemReader {
  constructor(private readonly each: (item: Field, index: number) => unknown) {}

  read(scope: Scope, index: Segment, input: unknown): unknown {
    const { each } = this;
    const shape = each(scope.field(placeOfItem, index, input), Number(index));
    if (shape === undefined && !isAbsent(input)) return CHECKED_ONLY;
    return unwrap(shape, scope, index);
  }
}

export class RuleItem implements ItemReader {
  constructor(readonly steps: readonly Step[]) {}

  read(scope: Scope, index: Segment, input: unknown): unknown {
    const item = scope.field(placeOfItem, index, input);
    runSteps(item, this.steps);
    return item.value;
  }
}

export function assertListOptions(options: ListOptions): void {
  assertSize(options);
  const { split } = options;
  if (split != null && (typeof split !== "string" || !split)) misuse('split must be text, such as ","');
}

/** Where an item falls into several, they are all numbered afresh. */
function splitItems({ values, indices }: Items, mark: string): Items {
  const pieces = values.flatMap((value) => (typeof value === "string" ? value.split(mark).map(trim) : [value]));
  return { values: pieces, indices: pieces.length === values.length ? indices : undefined };
}

function dropAbsent({ values, indices }: Items): Items {
  const kept = { values: [] as unknown[], indices: [] as Segment[] };
  values.forEach((value, position) => {
    if (isAbsent(value)) return;
    kept.values.push(value);
    kept.indices.push(indices?.[position] ?? position);
  });
  return kept;
}

function parseItems(value: unknown, options: ListOptions): Items | Failure {
  let items = itemsOf(value);
  if (items instanceof Failure) return items;
  if (options.split) items = splitItems(items, options.split);
  if (options.compact) items = dropAbsent(items);
  return sizeFailure(items.values.length, options) ?? items;
}

/** Puts each item's value in the place of its input, and gives how many count towards `min`. */
function readItems({ values, indices }: Items, inner: Scope, reader: ItemReader): number {
  const { tally } = inner;
  let count = 0;
  for (let position = 0; position < values.length && !tally.full; position++) {
    const input = values[position];
    const output = reader.read(inner, indices?.[position] ?? position, input);
    values[position] = output === CHECKED_ONLY ? undefined : output;
    if (givesValue(input, output)) count++;
  }
  return count;
}

export function list(field: Field, custom: Custom, reader: ItemReader): void {
  if (skipAbsent(field, custom)) return;
  const options = optionsOf<ListOptions>(custom);
  const items = parseItems(field.current, options);
  if (items instanceof Failure) {
    field.take(items, custom);
    return;
  }
  const inner = enter(field);
  if (!inner) return;

  const count = reader.readAll?.(items, inner) ?? readItems(items, inner, reader);
  // An item can also turn out to be absent in its own steps.
  leaveItems(field, inner, options.compact ? items.values.filter((value) => value !== undefined) : items.values);
  checkCount(field, count, custom);
}
