import { messages } from "../messages/defaults.js";
import type { HelperMessages, Message, MessageCode } from "../messages/types.js";
import { messageFor } from "../messages/wording.js";

// Made on first use, since it is slow to make.
let lists: Intl.ListFormat | undefined;

function listOf(fields: readonly string[]): string {
  lists ??= new Intl.ListFormat("en", { type: "disjunction" });
  return lists.format(fields.map((field) => `'${field}'`));
}

const HELPER_MESSAGES: HelperMessages = {
  requireValue: "is required",
  requireNotNil: "must not be nil",
  requireNotEmpty: "must not be empty",
  requireLen: "must have a length of exactly %d",
  requireMinLen: "must have a length equal to or greater than %d",
  requireMaxLen: "must have a length equal to or less than %d",
  requireLenBetween: "must have a length equal to or greater than %d and equal to or less than %d",
  requireOneOf: ({ fields }) => `exactly one of ${listOf(fields)} must be specified`,
  requireExactlyNOf: ({ count, fields }) => `exactly ${count} of ${listOf(fields)} must be specified`,
  requireFieldWhen: "is required when %s='%s'",
  allowFieldWhen: "is only allowed when %s='%s'",
};

export function isHelperCode(code: string): boolean {
  return Object.hasOwn(HELPER_MESSAGES, code);
}

/** A helper's message: what was assigned to `messages`, or else its own. */
export function helperMessage(code: MessageCode): Message {
  return (messageFor(code, messages) ?? messageFor(code, HELPER_MESSAGES)) as Message;
}
