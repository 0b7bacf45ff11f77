import { negotiate } from "../messages/accept-language.js";

/**
 * The entry of `locales` that suits an `Accept-Language` header best, or `undefined` where none does. It follows the
 * header's weights and falls back from `de-AT` to `de`. `*` takes the first entry that the header does not name.
 */
export function pickLocale<L extends object>(
  acceptLanguage: string | null | undefined,
  locales: L,
): L[keyof L] | undefined {
  const name = negotiate(acceptLanguage, Object.keys(locales), false);
  return name === undefined ? undefined : locales[name as keyof L];
}
