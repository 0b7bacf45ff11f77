import { covers, isNorwegian, literalTag, narrowestCover, readTag, type Tag, tagOfKey } from "./language-tag.js";

/** An entry of the header. */
interface Range extends Tag {
  weight: number;
}

/** A language that the program has. */
interface Offer extends Tag {
  name: string;
  /** The most specific range that covers it, which sets its weight. */
  range: Range | undefined;
}

interface NegotiateOptions {
  /** Whether the caller has a language of its own, which is then the answer to `*`. */
  hasDefault?: boolean;
}

const RANGE = /^(?<text>\*|[a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:[ \t]*;[ \t]*q=(?<weight>0(?:\.\d{0,3})?|1(?:\.0{0,3})?))?$/;

// No browser sends a tenth of this.
const MAX_HEADER_LENGTH = 4096;

// `Intl.Locale` is slow, so ranges past this many are matched by their text alone.
const MAX_LOOKUPS = 32;

/** The well-formed ranges, best first. */
function rangesOf(header: string): Range[] {
  const entries = header.slice(0, MAX_HEADER_LENGTH).toLowerCase().split(",");
  // The last entry may have been cut, and so have lost its weight.
  if (header.length > MAX_HEADER_LENGTH) entries.pop();
  const ranges: Range[] = [];
  for (const entry of entries) {
    const { text, weight = "1" } = RANGE.exec(entry.trim())?.groups ?? {};
    if (!text) continue;
    const tag = ranges.length < MAX_LOOKUPS ? readTag(text) : literalTag(text);
    ranges.push({ ...tag, weight: Number(weight) });
  }
  return ranges.sort((a, b) => b.weight - a.weight);
}

function toOffer(name: string, ranges: readonly Range[]): Offer {
  const tag = readTag(tagOfKey(name).toLowerCase());
  return { ...tag, name, range: narrowestCover(ranges, tag) };
}

/** Whether the header gives `offer` a lower place of its own, as `en-GB, de;q=0.9, en-US;q=0.8` gives `en-US`. */
function isRankedBelow(offer: Offer, range: Range): boolean {
  return offer.range !== undefined && offer.range.weight < range.weight && !covers(offer.range, range);
}

/** The offer that suits one range best. */
function match(range: Range, offers: readonly Offer[]): Offer | undefined {
  const readable = offers.filter((offer) => offer.writing === range.writing);
  const general = narrowestCover(readable, range);
  if (general) return general;

  const [sibling] = readable.sort((a, b) => (b.range?.weight ?? 0) - (a.range?.weight ?? 0));
  if (sibling && !isRankedBelow(sibling, range)) return sibling;

  const variety = offers.find((offer) => offer.range === range);
  // A sibling that is ranked below has its turn later, and beats what follows here.
  if (variety || sibling) return variety;

  // Another script will do where the offer names none: `zh` for `zh-TW`.
  const fallback = narrowestCover(offers, range);
  if (fallback || !isNorwegian(range)) return fallback;
  return offers.find((offer) => isNorwegian(offer) && !offer.range);
}

/** The name in `offered` that suits an `Accept-Language` header best. */
export function negotiate(header: unknown, offered: readonly string[], options?: NegotiateOptions): string | undefined {
  const ranges = typeof header === "string" ? rangesOf(header) : [];
  // A weight of 0 rules a language out.
  const offers = offered.map((name) => toOffer(name, ranges)).filter((offer) => offer.range?.weight !== 0);
  for (const range of ranges.filter(({ weight }) => weight > 0)) {
    const isWildcard = range.text === "*";
    if (isWildcard && options?.hasDefault) return undefined;
    const offer = isWildcard ? offers.find((other) => !other.range) : match(range, offers);
    if (offer) return offer.name;
  }
  return undefined;
}
