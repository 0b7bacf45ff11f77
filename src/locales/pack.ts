import type { Message, MessageCode, Messages, OptionalMessages, Params } from "../messages/types.js";

/** Every message in one language, those of `fieldtally/deep` included. */
export type Locale = Required<Omit<Messages, keyof OptionalMessages>> & Partial<OptionalMessages>;

/** A text for each plural category that the language has. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/**
 * Makes a locale from texts in which `{name}` stands for that entry of `params`.
 * @param quotes The opening and the closing mark, which go around each item of a list.
 */
export function pack(
  language: string,
  quotes: [string, string],
  texts: Partial<Record<MessageCode, string | Plural>>,
): Locale {
  // Made on first use, since they are slow to make and a server imports more languages than it meets.
  let plurals: Intl.PluralRules | undefined;
  let lists: Intl.ListFormat | undefined;

  function format(value: unknown): string {
    if (!Array.isArray(value)) return String(value);
    lists ??= new Intl.ListFormat(language, { type: "disjunction" });
    return lists.format((value.length ? value : [""]).map((item) => quotes[0] + item + quotes[1]));
  }

  function choose(forms: Plural, params: Params): string {
    plurals ??= new Intl.PluralRules(language);
    return forms[plurals.select(Number(params.min ?? params.max))] ?? forms.other;
  }

  function toMessage(text: string | Plural): Message {
    if (typeof text === "string" && !text.includes("{")) return text;
    return (params) =>
      (typeof text === "string" ? text : choose(text, params)).replace(/\{(\w+)\}/g, (_, name) => format(params[name]));
  }

  return Object.fromEntries(Object.entries(texts).map(([code, text]) => [code, toMessage(text)])) as Locale;
}
