import { issuesOf } from "../errors/collect.js";
import type { Issue } from "../errors/issue.js";
import { Tally } from "../errors/tally.js";
import { errorOf, ValidationError } from "../errors/validation-error.js";

/** Issues in order. A nested list is that of an earlier error, shared so that a loop of appends is not quadratic. */
type Parts = readonly (Issue | Parts)[];

/** Up to this many issues, an error is built at once. */
const MAX_EAGER = 20;

const LAZY_MEMBERS = ["message", "stack", "errors", "issues"] as const;

const partsOfLazy = /* @__PURE__ */ new WeakMap<object, Parts>();

function isParts(part: Issue | Parts): part is Parts {
  return Array.isArray(part);
}

function partsOf(source: unknown): Parts {
  if (Array.isArray(source)) return source.flatMap(partsOf);
  const shared = partsOfLazy.get(source as object);
  return shared ? [shared] : issuesOf(source);
}

/** The issues that fit within the limits. */
function flatten(parts: Parts): readonly Issue[] {
  const tally = new Tally({});
  // A stack of its own, since each append nests the parts one level deeper.
  const stack: (Issue | Parts)[] = [parts];
  for (let part = stack.pop(); part && !tally.full; part = stack.pop()) {
    if (!isParts(part)) tally.add(part);
    else for (const inner of [...part].reverse()) stack.push(inner);
  }
  return tally.issues;
}

/** An error whose contents are worked out when one of them is first used. */
function lazyError(parts: Parts): ValidationError {
  const error = new ValidationError([]);
  let contents: ValidationError | undefined;
  const built = (): ValidationError => (contents ??= new ValidationError(flatten(parts)));
  // Redefining it in place would make V8 format the trace first.
  delete error.stack;
  for (const name of LAZY_MEMBERS) {
    Object.defineProperty(error, name, {
      get: () => built()[name],
      set: (value) => Reflect.set(built(), name, value),
      configurable: true,
    });
  }
  partsOfLazy.set(error, parts);
  return error;
}

/** The errors in `sources` as one, at a cost that does not grow with the errors that were joined before. */
export function joinErrors(sources: readonly unknown[]): ValidationError | null {
  const parts = partsOf(sources);
  return parts.length > MAX_EAGER || parts.some(isParts) ? lazyError(parts) : errorOf(flatten(parts));
}
