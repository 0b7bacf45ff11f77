import { splitKey } from "../errors/path.js";
import { kindOf } from "../kind.js";
import { type Source, submittedIndices } from "./form.js";

/**
 * Whether `name` leads into the source, as `address.city` does. A form nests such names, so without this a field
 * called `hub.mode` or `tags[]` could never be read. An own property of that very name comes first.
 */
export function leadsInto(source: Source, name: string): boolean {
  return Object.hasOwn(source, splitKey(name)[0] as string);
}

export function valueAt(source: Source, name: string): unknown {
  let value: unknown = source;
  for (const segment of splitKey(name)) {
    if (segment === "") continue;
    const own = submittedIndices(value)?.indexOf(segment as number) ?? segment;
    const readable = kindOf(value) === "Object" || (Array.isArray(value) && typeof own === "number");
    value = readable && Object.hasOwn(value as Source, own) ? (value as Source)[own] : undefined;
  }
  return value;
}
