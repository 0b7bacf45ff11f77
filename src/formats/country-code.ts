import { CountryCodes } from "validator/lib/isISO31661Alpha2.js";
import { compact } from "./compact.js";
import { type Format, format } from "./format.js";

/** ISO has assigned Kosovo no code. Its IBANs, and `Intl`, use this one. */
const KOSOVO = "XK";

/** A country's two letters in ISO 3166-1. Gives them in upper case. */
export const countryCode: Format = /* @__PURE__ */ format({
  code: "countryCode",
  message: "must be a country code (like US)",
  read(text) {
    const code = compact(text);
    return (CountryCodes as Set<string>).has(code) || code === KOSOVO ? code : undefined;
  },
  gives: /^[A-Z]{2}$/,
  description: "A country code of ISO 3166-1, such as US",
});
