import { misuse } from "../base/misuse.js";
import type { Message, MessageOptions, MessageOrOptions } from "../messages/types.js";

const NO_OPTIONS = {};

function isMessage(value: unknown): value is Message {
  return typeof value === "string" || typeof value === "function";
}

/** The options in a check's last argument, which may also be a message or nothing. */
export function optionsOf<O extends MessageOptions>(last: Message | O | undefined): Partial<O> {
  if (!last || isMessage(last)) return NO_OPTIONS;
  if (typeof last !== "object" || Array.isArray(last)) misuse("the last argument must be a message or options");
  if (last.message && !isMessage(last.message)) misuse("a message must be text or a function");
  return last;
}

/** Whether an option is left out, or is an array whose every item passes `test`. */
export function isOptionalList(option: unknown, test: (item: unknown) => boolean): boolean {
  return option == null || (Array.isArray(option) && option.every(test));
}

/** The message in a check's last argument, if it has one. */
export function messageOf(last: MessageOrOptions): Message | undefined {
  return (typeof last === "object" ? last?.message : last) || undefined;
}
