import type { Message, MessageCode, Messages, Params } from "./types.js";

export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({});

export function messageFor(code: string, set: Partial<Messages> | undefined): Message | undefined {
  return set?.[code as MessageCode] as Message | undefined;
}

/** Any value as text, even one that has no `toString`. */
export function show(value: unknown): string {
  try {
    return Array.isArray(value) ? value.join(", ") : String(value);
  } catch {
    return `[${typeof value}]`;
  }
}

/** Puts `values` in place of each `%d` and `%s` in turn, once or in a `repeat`. What it puts in is not searched again. */
export function fill(text: string, values: readonly unknown[], repeat?: boolean): string {
  let filled = "";
  let from = 0;
  // A loop, because `replace` with a callback costs more than the check that failed.
  for (
    let at = text.indexOf("%"), used = 0;
    at >= 0 && (repeat ? 0 : used) < values.length;
    at = text.indexOf("%", at + 1)
  ) {
    if (text[at + 1] !== "d" && text[at + 1] !== "s") continue;
    filled += text.slice(from, at) + show(values[used++ % values.length]);
    from = at + 2;
  }
  return filled + text.slice(from);
}

/** The text of a message. Placeholders take the params in order, and start over where there are more of them. */
export function word(message: Message, params: Params, argument?: unknown): string {
  if (typeof message === "function") return message(params);
  const values: unknown[] = [];
  for (const name in params) values.push(params[name]);
  return fill(message, argument === undefined ? values : [argument], true);
}
