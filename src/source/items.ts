import { isPlainObject, kindOf } from "../base/kind.js";
import { isDigits } from "../base/objects.js";
import { type Segment, toSegment } from "../errors/path.js";
import { Failure, INVALID } from "../parse/failure.js";
import { FormPart } from "./form.js";
import { byValue, submittedIndices } from "./indices.js";
import { namesOf, type Source, valuesOf } from "./source.js";

/** The items of a list. */
export interface Items {
  /** A new array. */
  readonly values: unknown[];
  /** The index that each was sent with, where that may differ from its position. */
  readonly indices: readonly Segment[] | undefined;
}

export const NOT_A_LIST: Failure = /* @__PURE__ */ new Failure("list");

function alone(value: unknown): Items {
  return { values: [value], indices: undefined };
}

function numbered(source: Source, keys: string[]): Items | Failure {
  const values = valuesOf(source, keys.sort(byValue));
  return values instanceof Failure ? values : { values, indices: keys.map(toSegment) };
}

function itemsOfSparse(array: unknown[]): Items | Failure {
  return numbered(array as unknown as Source, Object.keys(array).filter(isDigits));
}

function itemsOfArray(array: unknown[]): Items | Failure {
  // It may have holes, and billions of them.
  if (array.includes(undefined)) return itemsOfSparse(array);
  // multer puts a very large index beyond the array's length, where only `Object.values` finds it. That shows in the
  // benchmark, so it is spared where the first row is a literal: multer's have no prototype.
  const values = array[0]?.constructor === Object ? [...array] : Object.values(array);
  return values.length === array.length ? { values, indices: submittedIndices(array) } : itemsOfSparse(array);
}

/** Body parsers give a list as an object with index keys. Any other object is a lone item. */
function itemsOfObject(object: unknown, source: Source): Items | Failure {
  const keys = namesOf(source);
  if (keys instanceof Failure) return keys;
  if (!keys.some(isDigits)) return alone(object);
  return keys.every(isDigits) ? numbered(source, keys) : NOT_A_LIST;
}

function itemsOfPart(part: FormPart): Items | Failure {
  const level = part.open();
  if (level instanceof Failure) return level;
  return level.isMixed ? NOT_A_LIST : itemsOfObject(part, level.children);
}

/** The items of a value that is not absent. A lone value is a list of one, as `?tag=a` sends it. */
export function itemsOf(value: unknown): Items | Failure {
  try {
    if (Array.isArray(value)) return itemsOfArray(value);
    if (kindOf(value) === "FileList") return { values: Array.from(value as FileList), indices: undefined };
    if (value instanceof FormPart) return itemsOfPart(value);
    return isPlainObject(value) ? itemsOfObject(value, value) : alone(value);
  } catch {
    // A getter or proxy threw.
    return INVALID;
  }
}
