import { schema } from "fieldtally";

/** The value, or the code of each error by its key. */
export function outcome(result) {
  if (result.ok) return result.value;
  return { failed: Object.fromEntries(result.issues.map(({ key, code }) => [key, code])) };
}

/** What a rule makes of the field `k`. */
export function read(rule, value) {
  const result = schema({ k: rule }).check(value instanceof URLSearchParams ? value : { k: value });
  return result.ok ? result.value.k : outcome(result);
}

export const failed = (codes) => ({ failed: codes });

export const form = (query) => new URLSearchParams(query);

/** `leaf` inside `depth` wrappings. */
export function nest(depth, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}
