import assert from "node:assert/strict";

export const MAX_MS = 1000;
// For ten times the input: linear work gives 10 and quadratic work 100. Data that outgrows the young heap costs up to
// three times as much for each item.
export const MAX_GROWTH = 35;
// Below this the clock says more than the code.
const MIN_MS = 0.5;

/** The fastest of several runs, in ms. */
export function time(work, runs = 3) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** A case that times `work(input, size)` on `make(size)`, and on a tenth of that size. */
export function scaling(size, make, work) {
  function timeAt(part) {
    const input = make(size / part);
    // The same amount of work and of results either way, so that both timings hold their share of garbage collection.
    return time(() => times(part, () => work(input, size / part))) / part;
  }
  return () => {
    const [small, large] = [timeAt(10), timeAt(1)];
    const growth = large / Math.max(small, MIN_MS);
    return {
      figure: `${small.toFixed(1)} ms for a tenth, ${large.toFixed(1)} ms for all`,
      holds: large < MAX_MS && growth < MAX_GROWTH,
    };
  };
}

export const times = (length, make) => Array.from({ length }, (_, n) => make(n));

/** Through `JSON.parse`, which gives flat strings and V8's own kinds of objects, as a request does. */
export const received = (value) => JSON.parse(JSON.stringify(value));

export const formOf = (count, pairs) => new URLSearchParams(times(count, pairs).join("&"));

export const badItems = (count) => Array(count).fill("x");

/** `inner` below that many objects with the one key `a`. */
export const nested = (levels, inner) =>
  JSON.parse(`${'{"a":'.repeat(levels)}${JSON.stringify(inner)}${"}".repeat(levels)}`);

export function assertCodes(result, first, last = first) {
  assert.deepEqual([result.issues[0].code, result.issues.at(-1).code], [first, last]);
}
