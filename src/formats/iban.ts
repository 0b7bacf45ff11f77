import isIBAN from "validator/lib/isIBAN.js";
import { compact } from "./compact.js";
import { type Format, format } from "./format.js";
import { defaultOf } from "./interop.js";

const LABEL = /^IBAN:?/i;

/** Check digits run from 02 to 98. These three leave the same remainders as 97, 98 and 02, so `isIBAN` takes them. */
const IMPOSSIBLE_CHECK = /^..(?:00|01|99)/;

/** An international bank account number. Gives it without spaces, in upper case. */
export const iban: Format = /* @__PURE__ */ format({
  code: "iban",
  message: "must be a valid IBAN",
  read(text) {
    const code = compact(text, LABEL);
    return defaultOf(isIBAN)(code) && !IMPOSSIBLE_CHECK.test(code) ? code : undefined;
  },
  gives: /^[A-Z]{2}\d{2}[A-Z\d]+$/,
  description: "An IBAN, such as GB82WEST12345698765432",
});
