import { isInstance, kindOf } from "../base/kind.js";
import { type Path, placeOfPath, type Segment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { FormPart } from "./form.js";
import { submittedIndices } from "./indices.js";
import { NOT_A_LIST } from "./items.js";
import { NOT_AN_OBJECT, ownValue, parseSource, type Source } from "./source.js";

function childOf(holder: unknown, segment: Segment, byPosition: boolean): unknown {
  const name = `${segment}`;
  const isIndex = typeof segment === "number";
  const isPosition = isIndex && kindOf(holder) === "Array" && (byPosition || !submittedIndices(holder));
  if (isPosition) return ownValue(holder as Source, name);
  if (isIndex && FormPart.is(holder)) {
    const level = holder.open();
    if (level instanceof Failure) return level;
    return level.isMixed ? NOT_A_LIST : ownValue(level.children, name);
  }
  const source = parseSource(holder) as Source | Failure;
  return source instanceof Failure ? source : ownValue(source, name);
}

/**
 * The value at the end of a path, through own properties only, or the `Failure` of meeting something that the path
 * cannot follow.
 * @param byPosition Whether an index is a position even in an array that knows the indices of its form.
 */
export function valueAt(source: Source, path: Path, byPosition = false): unknown {
  const [first, ...rest] = path;
  let value = first === undefined ? undefined : ownValue(source, `${first}`);
  for (const [position, segment] of rest.entries()) {
    if (isInstance(value, Failure)) break;
    if (isAbsent(value)) return undefined;
    value = childOf(value, segment, byPosition);
    if (value === NOT_AN_OBJECT)
      return new Failure("notNested", { parent: placeOfPath(path.slice(0, position + 1)).key });
  }
  return value;
}

/** A path of positions in a value, with each as the index that its item was sent with. */
export function pathAsSent(value: unknown, path: Path, indicesOf: typeof submittedIndices): Path {
  let holder = value;
  // A field's name may have dots, as `order.rows` has.
  let prefix = "";
  return path.map((segment) => {
    const index = typeof segment === "number" && !prefix ? indicesOf(holder)?.[segment] : undefined;
    const name = `${prefix}${segment}`;
    const child = typeof holder === "object" && holder !== null ? ownValue(holder as Source, name) : undefined;
    prefix = child === undefined ? `${name}.` : "";
    if (child !== undefined) holder = child;
    return index ?? segment;
  });
}
