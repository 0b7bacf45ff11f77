import { misuse } from "../base/misuse.js";
import { negotiate } from "../messages/accept-language.js";

/**
 * The entry of `locales` that suits an `Accept-Language` header best, or `undefined` where none does. It follows the
 * header's weights, and matches by language and likely script: `de-AT` finds `de`, and `zh-TW` finds `zh-Hant`.
 * `*` takes the first entry that the header does not name.
 */
export function pickLocale<L extends object>(
  acceptLanguage: string | null | undefined,
  locales: L,
): L[keyof L] | undefined {
  if (typeof locales !== "object" || locales === null)
    misuse("pickLocale takes its locales as an object, as in { de, fr }");
  const name = negotiate(acceptLanguage, Object.keys(locales));
  return name === undefined ? undefined : locales[name as keyof L];
}
