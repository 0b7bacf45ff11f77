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

export function toSegment(text: string): Segment {
  // At most 15 digits, so that every index is a safe integer.
  return /^(?:0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

/** Splits `a.b`, `a[b]` and `a[0].b`; `a[]` gives an empty segment. A key that is not written so is one segment. */
export function splitKey(key: string): Segment[] {
  const pieces = /[.[]/.test(key) && key.match(/^[^.[]+|(?!^)\.[^.[]+|\[[^[\]]*\]/gy);
  if (!pieces || pieces.join("") !== key) return key ? [key] : [];
  return pieces.map((piece) =>
    /^[.[]/.test(piece) ? toSegment(piece.slice(1, piece[0] === "[" ? -1 : undefined)) : piece,
  );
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
