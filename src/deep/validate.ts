import { misuse, refusePromise } from "../base/misuse.js";
import type { ErrorSource } from "../errors/collect.js";
import { errorOf, type ValidationError } from "../errors/validation-error.js";
import type { Messages } from "../messages/types.js";
import { isData, refuseUnawaited } from "./contents.js";
import { explore, type Walk } from "./graph.js";
import { defaultFieldJoin, defaultFieldName, type FieldJoin, type FieldName } from "./names.js";
import { report } from "./report.js";

/** The options of `validate` and `validateAsync`. */
export interface ValidateOptions {
  /** Replaces the look-up in `static fieldNames`. */
  fieldName?: FieldName | undefined;
  /** Replaces the joining of keys with dots. */
  fieldJoin?: FieldJoin | undefined;
  /** Words every error that has no custom message. */
  messages?: Partial<Messages> | undefined;
}

/** An object that checks itself. Its children are visited for it. */
export interface Validatable {
  /** Returns its errors, or nothing. Only `validateAsync` takes a promise. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a method with no `return` is valid.
  validate(): ErrorSource | void | PromiseLike<ErrorSource | void>;
}

// After an `await`, a method that validates itself looks just like many requests that share one object.
// Only their number tells them apart.
const MAX_OVERLAPPING = 1000;

const running = /* @__PURE__ */ new WeakSet<object>();
const overlapping = /* @__PURE__ */ new WeakMap<object, number>();

const RECURSION = "a validate() method called validate(this); its children are visited without that";

function call(owner: object): unknown {
  if (running.has(owner)) misuse(RECURSION);
  running.add(owner);
  try {
    return (owner as Validatable).validate();
  } finally {
    running.delete(owner);
  }
}

/** Awaits the method of the very object that `validateAsync` was given, and counts such calls. */
async function callOnRoot(root: object): Promise<unknown> {
  const count = overlapping.get(root) ?? 0;
  if (count >= MAX_OVERLAPPING) misuse(RECURSION);
  overlapping.set(root, count + 1);
  try {
    return await call(root);
  } finally {
    overlapping.set(root, (overlapping.get(root) as number) - 1);
  }
}

function* walk(data: unknown, options: ValidateOptions | undefined): Walk<ValidationError | null> {
  if (!isData(data)) return null;
  refuseUnawaited(data);
  const root = yield* explore(data, options?.fieldName ?? defaultFieldName);
  if (!root) return null;
  return errorOf(report(root, options?.fieldJoin ?? defaultFieldJoin, options?.messages));
}

/** Walks objects, arrays, `Map`s and `Set`s, and calls every `validate()` method that it meets, parents first. */
export function validate(data: unknown, options?: ValidateOptions): ValidationError | null {
  const steps = walk(data, options);
  let step = steps.next();
  while (!step.done) {
    const result = call(step.value);
    refusePromise(result, "outside validateAsync(), the result of a validate() method");
    step = steps.next(result);
  }
  return step.value;
}

/** As `validate`, but awaits each method in turn. */
export async function validateAsync(data: unknown, options?: ValidateOptions): Promise<ValidationError | null> {
  const steps = walk(data, options);
  let step = steps.next();
  while (!step.done) {
    step = steps.next(await (step.value === data ? callOnRoot(step.value) : call(step.value)));
  }
  return step.value;
}
