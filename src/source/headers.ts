/** Values by names in lower case, which are found in any case. */
class HeaderMap extends Map<string, unknown> {
  private readonly spellings = new Map<string, string>();

  override get(name: string): unknown {
    this.spellings.set(name.toLowerCase(), name);
    return super.get(name.toLowerCase());
  }

  /** The names as they were asked for, so that `strict` knows its own. */
  override keys(): MapIterator<string> {
    return Array.from(super.keys(), (name) => this.spellings.get(name) ?? name).values();
  }
}

/** `Headers` as a source, or `undefined` for what only claims to be that. */
export function readHeaders(headers: Headers): Map<string, unknown> | undefined {
  try {
    const map = new HeaderMap();
    // By `get`, which joins the repeats of `Set-Cookie` too.
    for (const [name] of headers) map.set(name, headers.get(name));
    return map;
  } catch {
    return undefined;
  }
}
