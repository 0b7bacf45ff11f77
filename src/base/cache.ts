import { MAX_CACHED } from "./limits.js";

/** Remembers what `compile` gives. It is bounded, since a layout or locale may come from a user's settings. */
export function cached<T>(compile: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => {
    let compiled = cache.get(name);
    if (compiled === undefined) {
      compiled = compile(name);
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(name, compiled);
    }
    return compiled;
  };
}
