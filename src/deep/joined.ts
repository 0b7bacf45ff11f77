import { BYTES_PER_ERROR, MAX_ERRORS } from "../base/limits.js";
import { issuesOf } from "../errors/collect.js";
import type { Issue } from "../errors/issue.js";
import { ROOT } from "../errors/path.js";
import { sizeOf } from "../errors/size.js";
import { Tally } from "../errors/tally.js";
import { errorOf, ValidationError } from "../errors/validation-error.js";
import { Failure } from "../parse/failure.js";

/** Issues in order. Those of an earlier error are shared and not copied, so that a loop of appends is not quadratic. */
interface Joined {
  readonly parts: readonly Part[];
  /** The size of all their issues. */
  readonly bytes: number;
}

type Part = Issue | Joined;

/** Up to this many issues, an error is built at once. */
const MAX_EAGER = 20;

/** What a reply puts around each issue: `{"pointer":"#/","detail":"","code":"custom","params":{}},`. */
const FRAME_BYTES = 60;

/** The largest reply of a `Validator`. Size is the only limit here, since `append` has no `maxErrors` to raise. */
const MAX_BYTES = (BYTES_PER_ERROR + FRAME_BYTES) * MAX_ERRORS;

const LAZY_MEMBERS = ["message", "stack", "errors", "issues"] as const;

const lazyErrors = /* @__PURE__ */ new WeakMap<object, Joined>();

function isJoined(part: Part): part is Joined {
  return "parts" in part;
}

function bytesOf(part: Part): number {
  return isJoined(part) ? part.bytes : sizeOf(part) + FRAME_BYTES;
}

function partsOf(source: unknown): Part[] {
  if (Array.isArray(source)) return source.flatMap(partsOf);
  const joined = lazyErrors.get(source as object);
  return joined ? [joined] : issuesOf(source);
}

/** Leaves out the parts that come after the limit of size, which would only take up memory. */
function join(all: readonly Part[]): Joined {
  const parts: Part[] = [];
  let bytes = 0;
  for (const part of all) {
    if (bytes > MAX_BYTES) break;
    parts.push(part);
    bytes += bytesOf(part);
  }
  return { parts, bytes };
}

function tooManyErrors(max: number): Issue {
  return new Tally({}).describe(ROOT, new Failure("tooManyErrors", { max }));
}

/** The issues that fit within the limit of size. */
function flatten(joined: Joined): readonly Issue[] {
  const issues: Issue[] = [];
  let bytes = 0;
  // A stack of its own, since each append nests the parts one level deeper.
  const stack: Part[] = [joined];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (isJoined(part)) {
      for (const inner of [...part.parts].reverse()) stack.push(inner);
      continue;
    }
    bytes += bytesOf(part);
    if (bytes > MAX_BYTES) return [...issues, tooManyErrors(issues.length)];
    issues.push(part);
  }
  return issues;
}

/** An error whose contents are worked out when one of them is first used. */
function lazyError(joined: Joined): ValidationError {
  const error = new ValidationError([]);
  let contents: ValidationError | undefined;
  const built = (): ValidationError => (contents ??= new ValidationError(flatten(joined)));
  // Redefining it in place would make V8 format the trace first.
  delete error.stack;
  for (const name of LAZY_MEMBERS) {
    Object.defineProperty(error, name, {
      get: () => built()[name],
      set: (value) => Reflect.set(built(), name, value),
      configurable: true,
    });
  }
  lazyErrors.set(error, joined);
  return error;
}

/** Whether this is a joined error that has no room for more. */
export function isFull(source: unknown): source is ValidationError {
  return (lazyErrors.get(source as object)?.bytes ?? 0) > MAX_BYTES;
}

/** The errors in `sources` as one, at a cost that does not grow with the errors that were joined before. */
export function joinErrors(sources: readonly unknown[]): ValidationError | null {
  const joined = join(partsOf(sources));
  const isSmall = joined.parts.length <= MAX_EAGER && joined.bytes <= MAX_BYTES && !joined.parts.some(isJoined);
  return isSmall ? errorOf(flatten(joined)) : lazyError(joined);
}
