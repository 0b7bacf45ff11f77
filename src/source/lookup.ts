import { isInstance, kindOf } from "../base/kind.js";
import { type Path, placeOfPath, type Segment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { FormPart } from "./form.js";
import { submittedIndices } from "./indices.js";
import { NOT_A_LIST } from "./items.js";
import { NOT_AN_OBJECT, ownValue, parseSource, type Source } from "./source.js";

function childOf(holder: unknown, segment: Segment): unknown {
  const name = `${segment}`;
  const isIndex = typeof segment === "number";
  if (isIndex && kindOf(holder) === "Array" && !submittedIndices(holder)) return ownValue(holder as Source, name);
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
 */
export function valueAt(source: Source, path: Path): unknown {
  const [first, ...rest] = path;
  let value = first === undefined ? undefined : ownValue(source, `${first}`);
  for (const [position, segment] of rest.entries()) {
    if (isInstance(value, Failure)) break;
    if (isAbsent(value)) return undefined;
    value = childOf(value, segment);
    if (value === NOT_AN_OBJECT)
      return new Failure("notNested", { parent: placeOfPath(path.slice(0, position + 1)).key });
  }
  return value;
}

/** A path of positions in a value, with each as the index that its item was sent with. */
export function pathAsSent(value: unknown, path: Path, indicesOf: typeof submittedIndices): Path {
  let holder = value;
  return path.map((segment) => {
    const index = typeof segment === "number" ? indicesOf(holder)?.[segment] : undefined;
    holder = typeof holder === "object" && holder !== null ? ownValue(holder as Source, `${segment}`) : undefined;
    return index ?? segment;
  });
}
