import { controlFinder, isBox, isShown, nameOf } from "./controls.js";
import { hasFocus } from "./focus.js";
import { type Control, controlAt } from "./form.js";
import { displayOf, type Shown } from "./show.js";

/** The boxes of a group are one answer, which is not given until the focus leaves them all. */
function isSameAnswer(control: Control, other: Control | undefined): boolean {
  return control === other || (other !== undefined && isBox(control) && nameOf(control) === nameOf(other));
}

/** Which controls the person has changed and then left. Before a submit, only those show their errors. */
export class Visits {
  private readonly changed = new Set<Control>();
  private readonly finished = new Set<Control>();

  constructor(private readonly form: HTMLFormElement) {}

  get isEmpty(): boolean {
    return this.finished.size === 0;
  }

  change({ target }: Event): void {
    const control = controlAt(this.form, target);
    if (!control) return;
    this.changed.add(control);
    // A message that is there follows the typing. A new one waits until the control is left again.
    if (!displayOf(this.form)?.notes.has(control)) this.finished.delete(control);
  }

  /** Gives the controls that this move of the focus finishes. Autofill changes several that never had the focus. */
  leave(target: EventTarget | null, nextTarget: EventTarget | null): Control[] {
    const control = controlAt(this.form, target);
    // A control keeps the focus while the person is in another window, or is choosing a file.
    if (!control || hasFocus(control)) return [];
    // Half a date fires no `input` event.
    if (control.validity?.badInput) this.changed.add(control);
    const next = controlAt(this.form, nextTarget);
    const left = [...this.changed].filter((other) => !isSameAnswer(other, next));
    for (const other of left) {
      this.changed.delete(other);
      this.finished.add(other);
    }
    return left;
  }

  /** The part of what was found that is about finished controls. */
  select({ errors, badInput }: Shown): Shown {
    const find = controlFinder(this.form);
    const isDue = (control: Control): boolean => this.finished.has(control) && isShown(control);
    return {
      errors: Object.fromEntries(Object.entries(errors).filter(([key]) => find(key).some(isDue))),
      badInput: new Map([...(badInput ?? [])].filter(([control]) => isDue(control))),
    };
  }

  clear(): void {
    this.changed.clear();
    this.finished.clear();
  }
}
