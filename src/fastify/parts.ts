import { hasSeparator } from "../errors/path.js";
import type { Result } from "../errors/result.js";
import { isAbsent } from "../parse/input.js";

export type Check = (input: unknown) => Result<unknown>;

export function checkBody(check: Check, body: unknown): Result<unknown> {
  // @fastify/formbody uses the query's parser, whose objects, unlike those of JSON, do not descend from `Object`.
  if (body && typeof body === "object" && !("hasOwnProperty" in body)) return checkQuery(check, body);
  const result = check(body);
  // Fastify gives `null` for a missing body too.
  return body === null && !result.ok ? check(undefined) : result;
}

/** Fastify's own parser leaves `tags[]` and `filter[status]` as names, which a form nests. */
export function checkQuery(check: Check, query: unknown): Result<unknown> {
  const entries = Object.entries(query ?? {});
  if (!entries.some(([name]) => hasSeparator(name))) return check(query);
  const pairs = entries.flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  const isFlat = pairs.every(([, value]) => typeof value === "string");
  return check(isFlat ? new URLSearchParams(pairs) : query);
}

/** Lays the value over the headers that were sent, since plug-ins need those that the schema does not name. */
export function checkHeaders(check: Check, data: unknown): Result<unknown> {
  const sent = data as Record<string, unknown>;
  const headers = { ...sent };
  // No `Headers`, which refuses the names of HTTP/2's pseudo-headers, and some values that a hook may have set.
  const inAnyCase = new Proxy(sent, {
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(sent, lower(key)),
    get(_, key) {
      const name = lower(key) as string;
      if (!Object.hasOwn(sent, name)) return Reflect.get(sent, key);
      // The value may leave a blank header out, and its text must not show through under the parsed type.
      if (isAbsent(sent[name])) headers[name] = undefined;
      return sent[name];
    },
  });
  const result = check(inAnyCase);
  if (!result.ok) return result;
  // Fastify types them in lower case.
  const parsed = Object.entries(result.value ?? {}).map(([name, value]) => [lower(name), value]);
  return { ok: true, value: { ...headers, ...Object.fromEntries(parsed) } };
}

function lower(key: string | symbol): string | symbol {
  return typeof key === "string" ? key.toLowerCase() : key;
}
