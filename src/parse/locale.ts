import { misuse } from "../base/misuse.js";

/** Each of `Intl`'s formatters has its own list of locales. */
interface Formatter {
  supportedLocalesOf(locale: string): string[];
}

function isKnown(locale: string, formatter: Formatter): boolean {
  try {
    return formatter.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** `Intl` would fall back to the machine's locale, and what `1.234` means would then depend on where the code runs. */
export function assertLocale(locale: string, formatter: Formatter): void {
  if (!isKnown(locale, formatter)) misuse(`unknown locale "${String(locale)}"`);
}
