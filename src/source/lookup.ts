import { isInstance } from "../base/kind.js";
import { type Path, placeOfPath, type Segment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { FormPart } from "./form.js";
import { submittedIndices } from "./indices.js";
import { NOT_A_LIST } from "./items.js";
import { hasName, NOT_AN_OBJECT, parseSource, type Source, valueIn } from "./source.js";

function ownValue(source: Source, segment: Segment): unknown {
  return hasName(source, `${segment}`) ? valueIn(source, `${segment}`) : undefined;
}

function childOf(holder: unknown, segment: Segment): unknown {
  const isIndex = typeof segment === "number";
  if (isIndex && Array.isArray(holder) && !submittedIndices(holder)) return holder[segment];
  if (isIndex && FormPart.is(holder)) {
    const level = holder.open();
    if (level instanceof Failure) return level;
    return level.isMixed ? NOT_A_LIST : ownValue(level.children, segment);
  }
  const source = parseSource(holder) as Source | Failure;
  return source instanceof Failure ? source : ownValue(source, segment);
}

/**
 * The value at the end of a path, through own properties only, or the `Failure` of meeting something that the path
 * cannot follow. A getter or proxy can make it throw.
 */
export function valueAt(source: Source, path: Path): unknown {
  const [first, ...rest] = path;
  let value = first === undefined ? undefined : ownValue(source, first);
  for (const [position, segment] of rest.entries()) {
    if (isAbsent(value)) return undefined;
    value = childOf(value, segment);
    if (value === NOT_AN_OBJECT)
      return new Failure("notNested", { parent: placeOfPath(path.slice(0, position + 1)).key });
    if (isInstance(value, Failure)) break;
  }
  return value;
}
