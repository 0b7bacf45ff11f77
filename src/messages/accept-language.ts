interface Range {
  tag: string;
  weight: number;
}

const RANGE = /^(\*|[a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:[ \t]*;[ \t]*q=(0(?:\.\d{0,3})?|1(?:\.0{0,3})?))?$/;

// No browser sends a tenth of this.
const MAX_HEADER_LENGTH = 4096;

/** The well-formed ranges, best first. */
function rangesOf(header: string): Range[] {
  const entries = header.slice(0, MAX_HEADER_LENGTH).toLowerCase().split(",");
  // The last entry may have been cut, and so have lost its weight.
  if (header.length > MAX_HEADER_LENGTH) entries.pop();
  return entries
    .flatMap((entry) => {
      const [, tag, weight = 1] = RANGE.exec(entry.trim()) ?? [];
      return tag ? [{ tag, weight: Number(weight) }] : [];
    })
    .sort((a, b) => b.weight - a.weight);
}

/** Whether `tag` is `general` or a variety of it. */
function covers(general: string, tag: string): boolean {
  return tag === general || tag.startsWith(`${general}-`);
}

const longestFirst = (a: { tag: string }, b: { tag: string }): number => b.tag.length - a.tag.length;

/**
 * The name in `offered` that suits an `Accept-Language` header best.
 * @param hasDefault Whether the caller has a language of its own, which is then the answer to `*`.
 */
export function negotiate(header: unknown, offered: readonly string[], hasDefault: boolean): string | undefined {
  const ranges = typeof header === "string" ? rangesOf(header) : [];
  const offers = offered
    .map((name) => {
      const tag = name.toLowerCase();
      // The most specific range sets an offer's weight, and a weight of 0 rules it out.
      return { name, tag, range: ranges.filter((range) => covers(range.tag, tag)).sort(longestFirst)[0] };
    })
    .filter((offer) => offer.range?.weight !== 0);

  for (const range of ranges) {
    if (!range.weight) break;
    if (range.tag === "*" && hasDefault) break;
    const offer =
      offers.filter(({ tag }) => covers(tag, range.tag)).sort(longestFirst)[0] ??
      offers.find((other) => other.range === (range.tag === "*" ? undefined : range));
    if (offer) return offer.name;
  }
  return undefined;
}
