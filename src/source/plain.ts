import { isInstance } from "../base/kind.js";
import { objectOf } from "../base/objects.js";
import { toSegment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { FormPart } from "./form.js";
import { byValue, noteIndices } from "./indices.js";

function nest(part: FormPart): unknown {
  const level = part.open();
  if (level instanceof Failure) return level;
  const values = new Map<string, unknown>();
  for (const [name, child] of level.children) {
    const value = FormPart.is(child) ? nest(child) : child;
    if (isInstance(value, Failure)) return value;
    values.set(name, value);
  }
  const names = [...values.keys()];
  const isNumbered = names.length > 0 && names.every((name) => typeof toSegment(name) === "number");
  if (!level.isList && !isNumbered) return objectOf([...values]);

  const indices = names.sort(byValue).map(toSegment);
  const list = names.map((name) => values.get(name));
  if (!level.isList || indices.at(-1) !== list.length - 1) noteIndices(list, indices);
  return list;
}

/** A part of a form as the objects and arrays that JSON would have given, or why it has no such shape. */
export function plainOf(part: FormPart): unknown {
  part.plain ??= nest(part);
  return part.plain;
}
