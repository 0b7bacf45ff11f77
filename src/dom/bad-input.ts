import { ROOT } from "../errors/path.js";
import { Tally, type ValidatorOptions } from "../errors/tally.js";
import { Failure } from "../parse/failure.js";
import { isSubmitted, nameOf } from "./controls.js";
import { type Control, controlsOf } from "./form.js";

/** A message for each control whose text the browser cannot read, such as 30 February. */
export type BadInput = ReadonlyMap<Control, string>;

/** The schema cannot find these, since the browser hands such a control over as empty. */
export function findBadInput(form: HTMLFormElement, options: ValidatorOptions | undefined): BadInput {
  const tally = new Tally({ messages: options?.messages });
  const found = new Map<Control, string>();
  for (const control of controlsOf(form)) {
    // A custom element need not have a `validity`.
    if (!control.validity?.badInput || !nameOf(control) || !isSubmitted(control)) continue;
    const failure = new Failure(control.type === "number" ? "number" : "badInput");
    found.set(control, tally.report(ROOT, failure).message);
  }
  return found;
}
