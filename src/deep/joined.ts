import { BYTES_PER_ERROR, MAX_ERRORS } from "../base/limits.js";
import { issuesOf } from "../errors/collect.js";
import type { Issue } from "../errors/issue.js";
import { ROOT } from "../errors/path.js";
import { sizeOf } from "../errors/size.js";
import { Tally } from "../errors/tally.js";
import { errorOf, ValidationError } from "../errors/validation-error.js";

/** Issues in order. Those of an earlier error are shared and not copied, so that a loop of appends is not quadratic. */
interface Joined {
  readonly parts: readonly Part[];
  /** The size of all their issues. */
  readonly bytes: number;
}

type Part = Issue | Joined;

/** Up to this many issues, an error is built at once. */
const MAX_EAGER = 20;

const MAX_BYTES = BYTES_PER_ERROR * MAX_ERRORS;

const LAZY_MEMBERS = ["message", "stack", "errors", "issues"] as const;

const lazyErrors = /* @__PURE__ */ new WeakMap<object, Joined>();

function isJoined(part: Part): part is Joined {
  return "parts" in part;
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
    bytes += isJoined(part) ? part.bytes : sizeOf(part);
  }
  return { parts, bytes };
}

/** The issues that fit within the limits. */
function flatten(joined: Joined): readonly Issue[] {
  const tally = new Tally({});
  // A stack of its own, since each append nests the parts one level deeper.
  const stack: Part[] = [joined];
  for (let part = stack.pop(); part && !tally.full; part = stack.pop()) {
    if (!isJoined(part)) tally.add(part);
    else for (const inner of [...part.parts].reverse()) stack.push(inner);
  }
  // Where repeats of `tooDeep` took up the room, what `join` left out must not go unsaid.
  if (joined.bytes > MAX_BYTES && !tally.full) tally.report(ROOT, tally.overflow());
  return tally.issues;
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
