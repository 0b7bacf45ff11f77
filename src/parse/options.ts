import type { Message, MessageOptions } from "../messages/types.js";

const NO_OPTIONS = {};

/** The options in a check's last argument, which may also be a message or nothing. */
export function optionsOf<O extends MessageOptions>(last: Message | O | undefined): Partial<O> {
  if (!last || typeof last !== "object") return NO_OPTIONS;
  return last;
}
