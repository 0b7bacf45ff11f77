import { cached } from "../base/cache.js";

/** A language tag, in lower case. */
export interface Tag {
  /** As it was written. */
  text: string;
  /** With today's codes: `he-il` for `iw-il`. */
  canonical: string;
  /** Every way to write it: `zh-tw` is also `zh-hant-tw`. */
  spellings: readonly string[];
  /** The language and its likely script, such as `zh-hant`. Whoever reads one tag can read another that shares this. */
  writing: string;
}

/** The language, script and region that a tag starts with. */
const HEAD = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?=-|$)/;

const NORWEGIAN = /^n[obn](?:-|$)/;

/** A language, then a script, a region or both, run together as the name of a variable must be. */
const CAMEL_CASE = /^[a-z]{2,3}(?:[A-Z][a-z]{3})?(?:[A-Z]{2})?$/;

/** The tag that a key of `locales` stands for: `zh-Hant` for `zhHant`, and `pt-BR` for `ptBR`. */
export function tagOfKey(key: string): string {
  return CAMEL_CASE.test(key) ? key.replace(/[A-Z]+/g, "-$&") : key;
}

/** A tag of which nothing is known but its text. */
export function literalTag(text: string): Tag {
  return { text, canonical: text, spellings: [text], writing: text };
}

const readHead = /* @__PURE__ */ cached((head): Tag => {
  // `no` stands for Bokmål in practice, which `Intl` does not say.
  const locale = new Intl.Locale(head.replace(/^no\b/, "nb"));
  const canonical = locale.baseName.toLowerCase();
  const { language, script } = locale.maximize();
  // For `und`, the undetermined language, `Intl` guesses one.
  if (!script || !canonical.startsWith(language)) return literalTag(head);
  const writing = `${language}-${script.toLowerCase()}`;
  const suffix = locale.region ? `-${locale.region.toLowerCase()}` : "";
  return { text: head, canonical, spellings: [language + suffix, writing + suffix], writing };
});

/** A tag with what `Intl` knows of it. Any text will do. */
export function readTag(text: string): Tag {
  const head = HEAD.exec(text)?.[0];
  // Not every engine has `Intl.Locale`.
  if (!head || !Intl.Locale) return literalTag(text);
  const { canonical, spellings, writing } = readHead(head);
  const tail = text.slice(head.length);
  return { text, canonical: canonical + tail, spellings: [text, ...spellings.map((start) => start + tail)], writing };
}

/** Whether `tag` is `general` or a variety of it. */
export function covers(general: Tag, tag: Tag): boolean {
  const starts = [`${general.text}-`, `${general.canonical}-`];
  return tag.spellings.some((spelling) => starts.some((start) => `${spelling}-`.startsWith(start)));
}

/** Of the `candidates` that cover `tag`, the most specific. */
export function narrowestCover<T extends Tag>(candidates: readonly T[], tag: Tag): T | undefined {
  const covering = candidates.filter((candidate) => covers(candidate, tag));
  const same = covering.find((candidate) => candidate.text === tag.text);
  return same ?? covering.sort((a, b) => b.canonical.length - a.canonical.length)[0];
}

/** Bokmål and Nynorsk have codes of their own, yet serve each other's readers better than a foreign language. */
export function isNorwegian(tag: Tag): boolean {
  return NORWEGIAN.test(tag.text);
}
