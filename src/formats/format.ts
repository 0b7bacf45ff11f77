import { type MessageCode, type Rule, rule } from "../index.js";

/** A rule that takes text, and gives it in its canonical spelling. */
export type Format = Rule<string, undefined, string>;

interface Definition {
  code: MessageCode;
  /** In English, for where no set of messages has the code. */
  message: string;
  /** Gives the canonical text, or `undefined` to refuse. */
  read(text: string): string | undefined;
  /** For JSON Schema, which cannot look into `read`: a pattern that all its results match. */
  gives: RegExp;
  description: string;
}

/** Far more than any of the formats needs. Longer text is refused unread. */
const MAX_LENGTH = 100;

export function format({ code, message, read, gives, description }: Definition): Format {
  return rule
    .trim()
    .convert((text) => (text.length > MAX_LENGTH ? undefined : read(text)), { code, message })
    .match(gives)
    .describe(description);
}
