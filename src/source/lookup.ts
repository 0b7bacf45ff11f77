import type { Path } from "../errors/path.js";
import { submittedIndices } from "./form.js";

/** The value at the end of a path, such as that of `address.city` or `tags[]`, through own properties only. */
export function valueAt(source: unknown, path: Path): unknown {
  return path.reduce((value, segment) => {
    if (segment === "") return value;
    const own = submittedIndices(value)?.indexOf(segment as number) ?? segment;
    return value && typeof value === "object" && Object.hasOwn(value, own) ? (value as never)[own] : undefined;
  }, source);
}
