import isLuhnNumber from "validator/lib/isLuhnNumber.js";
import { compact } from "./compact.js";
import { type Format, format } from "./format.js";

const DIGITS = /^[1-9]\d{11,18}$/;

/** The number of a payment card, of any brand. Gives its digits. */
export const cardNumber: Format = /* @__PURE__ */ format({
  code: "cardNumber",
  message: "must be a valid card number",
  read(text) {
    const digits = compact(text);
    // Not `isCreditCard`, which takes "5108" for a Mastercard, and refuses Mir, RuPay and most of Maestro.
    return DIGITS.test(digits) && isLuhnNumber(digits) ? digits : undefined;
  },
  gives: DIGITS,
  description: "The number of a payment card, such as 4242424242424242",
});
