import type { Step, StepName } from "../chain/step.js";
import type { Message, Params } from "../messages/types.js";
import { word } from "../messages/wording.js";
import type { Failure } from "../parse/failure.js";

/** Their params come from their arguments alone, unless a function gives the bound. */
const HAVE_FIXED_PARAMS: readonly StepName[] = ["len", "range", "min", "max", "above", "below", "include"];

/** Gives what lets a failure of this step reuse the text of the one before it, where the message is still the same. */
export function wordOnce({ name, first }: Step): ((failure: Failure) => void) | undefined {
  if (!HAVE_FIXED_PARAMS.includes(name) || typeof first === "function") return undefined;
  const wordings = new Map<string, Failure["word"]>();

  function remembering(): Failure["word"] {
    let last: { message: string; text: string } | undefined;
    return (message: Message, params: Params) => {
      if (typeof message !== "string") return word(message, params);
      if (last?.message !== message) last = { message, text: word(message, params) };
      return last.text;
    };
  }

  return (failure) => {
    if (!wordings.has(failure.code)) wordings.set(failure.code, remembering());
    failure.word = wordings.get(failure.code);
  };
}
