import { objectOf } from "../base/objects.js";
import { type Segment, toSegment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { FormPart } from "./form.js";
import { byValue, noteIndices } from "./indices.js";

/** Puts the plain value of each part in its place, and gives the first failure, if any. */
function nestEach(values: unknown[]): Failure | undefined {
  for (let position = 0; position < values.length; position++) {
    const child = values[position];
    if (!FormPart.is(child)) continue;
    const value = nest(child);
    if (value instanceof Failure) return value;
    values[position] = value;
  }
  return undefined;
}

function nestList(values: unknown[], indices: readonly Segment[] | undefined): unknown {
  if (indices) noteIndices(values, indices);
  return nestEach(values) ?? values;
}

function nest(part: FormPart): unknown {
  const level = part.open();
  if (level instanceof Failure) return level;

  const { children, isList } = level;
  const names = [...children.keys()];
  const isNumbered = names.length > 0 && names.every((name) => typeof toSegment(name) === "number");
  if (isList || isNumbered) {
    const indices = names.sort(byValue).map(toSegment);
    const values = names.map((name) => children.get(name));
    const goesByPosition = isList && indices.at(-1) === values.length - 1;
    return nestList(values, goesByPosition ? undefined : indices);
  }
  const values = [...children.values()];
  return nestEach(values) ?? objectOf(names, values);
}

/** A part of a form as the objects and arrays that JSON would have given, or why it has no such shape. */
export function plainOf(part: FormPart): unknown {
  part.plain ??= nest(part);
  return part.plain;
}
