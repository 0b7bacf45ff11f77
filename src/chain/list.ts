import { kindOf } from "../base/kind.js";
import { misuse } from "../base/misuse.js";
import { placeOfItem, type Segment } from "../errors/path.js";
import type { MessageOrOptions } from "../messages/types.js";
import { Failure, REQUIRED } from "../parse/failure.js";
import { isAbsent, trim } from "../parse/input.js";
import { optionsOf } from "../parse/options.js";
import { type Items, itemsOf, NOT_A_LIST } from "../source/items.js";
import { Field } from "./field.js";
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
import type { Plan } from "./plan.js";
import { readValue } from "./run.js";
import type { Scope } from "./scope.js";
import { unwrap } from "./shape.js";
import type { StepOf } from "./step.js";
import { assertUnique, refuseRepeats } from "./unique.js";

/** The options of `list`. */
export interface ListOptions<Item = unknown> extends SizeOptions {
  /** Splits each item that is text at this mark, and trims the pieces. */
  split?: string | undefined;
  /** `true` drops absent items. Errors keep the index that was sent. */
  compact?: boolean | undefined;
  /** `true` refuses an item that repeats an earlier one. For objects, give a function that gives an item's key. */
  unique?: boolean | ((item: Item) => unknown) | undefined;
}

/** Checks one item of a list, and gives the shape of its value. */
export type ItemFunction = (item: Field, index: number) => unknown;

/** From a function that checks an item and returns nothing. The item counts, and its value is `undefined`. */
const CHECKED_ONLY: unique symbol = /* @__PURE__ */ Symbol("checked");

function readItem(scope: Scope, index: Segment, input: unknown, item: Plan | ItemFunction): unknown {
  if (typeof item !== "function") return readValue(scope, placeOfItem, index, input, item);
  const shape = item(new Field(scope, placeOfItem, index, input), Number(index));
  return shape === undefined && !isAbsent(input) ? CHECKED_ONLY : unwrap(shape, scope, index);
}

export function assertListOptions(options: ListOptions, item: Plan | ItemFunction): void {
  assertSize(options);
  const { split, unique } = options;
  if (unique != null) assertUnique(unique, item);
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

export function parseItems(value: unknown, options: ListOptions): Items | Failure {
  let items = itemsOf(value);
  if (items instanceof Failure) return items;
  if (options.split) items = splitItems(items, options.split);
  if (options.compact) items = dropAbsent(items);
  return sizeFailure(items.values.length, options) ?? items;
}

function parseArray(field: Field, options: MessageOrOptions): Items | Failure {
  const value = field.plain();
  return kindOf(value) === "Array" ? parseItems(value, optionsOf<ListOptions>(options)) : NOT_A_LIST;
}

export function refuseItem(inner: Scope, index: Segment, failure: Failure): void {
  new Field(inner, placeOfItem, index, undefined).fail(failure);
}

/** The values of a list's items, their scope, and how many count towards `min`. */
export interface ReadItems extends Items {
  readonly inner: Scope;
  readonly count: number;
}

export function leaveList(field: Field, { options }: StepOf<"list">, read: ReadItems): void {
  const { inner, values, count } = read;
  const { compact, unique } = optionsOf<ListOptions>(options);
  if (unique) refuseRepeats(read, unique);
  // An item can also turn out to be absent in its own steps.
  const kept = compact ? values.filter((value) => value !== undefined) : values;
  leaveItems(field, inner, kept);
  checkCount(field, count, options);
}

export function list(field: Field, step: StepOf<"list">): void {
  const { item, options } = step;
  if (skipAbsent(field, step)) return;
  const items = step.isExact ? parseArray(field, options) : parseItems(field.current, optionsOf<ListOptions>(options));
  if (items instanceof Failure) {
    field.take(items, options);
    return;
  }
  const inner = enter(field);
  if (!inner) return;

  const { values, indices } = items;
  let count = 0;
  for (let position = 0; position < values.length && !inner.context.full; position++) {
    const input = values[position];
    const index = indices?.[position] ?? position;
    const errorsBefore = inner.context.total;
    const output = readItem(inner, index, input, item);
    if (step.isExact && output === undefined && inner.context.total === errorsBefore)
      refuseItem(inner, index, REQUIRED);
    values[position] = output === CHECKED_ONLY ? undefined : output;
    if (givesValue(step, input, output)) count++;
  }
  leaveList(field, step, { inner, values, indices, count });
}
