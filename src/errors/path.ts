/** A property name or a list index. */
export type Segment = string | number;

/** The way from the input to one of its values: `["addresses", 1, "city"]`. */
export type Path = readonly Segment[];

/** Where an error belongs, both as text and split. */
export interface Place {
  readonly key: string;
  readonly path: Path;
}

export const ROOT: Place = { key: "", path: [] };

// At most 15 digits, so that every index is a safe integer.
const INDEX = /^(?:0|[1-9]\d{0,14})$/;
const HEAD = /^[^.[]*/;
const NEXT = /\.([^.[]+)|\[([^[\]]*)\]/y;

export function toSegment(text: string): Segment {
  return INDEX.test(text) ? Number(text) : text;
}

export function isCompound(key: string): boolean {
  return key.includes(".") || key.includes("[");
}

/**
 * Splits `a.b`, `a[b]` and `a[0].b`; `a[]` gives an empty segment. A key that is not written so is one segment.
 * Stops at `limit` segments.
 */
export function splitKey(key: string, limit = Number.POSITIVE_INFINITY): Segment[] {
  if (!isCompound(key)) return key ? [key] : [];
  if (key.startsWith(".")) return [key];
  const head = HEAD.exec(key)?.[0] as string;
  const path: Segment[] = head ? [head] : [];
  NEXT.lastIndex = head.length;
  while (NEXT.lastIndex < key.length && path.length < limit) {
    const next = NEXT.exec(key);
    if (!next) return [key];
    path.push(toSegment((next[1] ?? next[2]) as string));
  }
  return path;
}

/** The place of a key that a programmer wrote, such as `addresses[1].city`. */
export function placeOfKey(key: string): Place {
  return { key, path: splitKey(key) };
}

/** The place of one property, whatever characters its name has. */
export function placeOfProperty(name: string): Place {
  return { key: name, path: name ? [name] : [] };
}

/** The place of one item or map entry: `[1]`, `[ada]`. */
export function placeOfItem(segment: Segment): Place {
  return { key: `[${segment}]`, path: [segment] };
}

export function joinKeys(outer: string, inner: string): string {
  return outer && inner && !inner.startsWith("[") ? `${outer}.${inner}` : outer + inner;
}

export function joinPlaces(outer: Place, inner: Place): Place {
  return { key: joinKeys(outer.key, inner.key), path: [...outer.path, ...inner.path] };
}
