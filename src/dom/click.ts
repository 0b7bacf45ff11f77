import { memberOf } from "./form.js";

/** What shows that a press is over. A menu, the list of a `<select>` or a drag can swallow its `mouseup`. */
const RELEASES = ["mouseup", "contextmenu", "dragend", "input", "keyup"];

interface ClickGuard {
  /** Runs `change` at once, or during a click when that is over, in place of any other that waits. */
  afterClick(change: () => void): void;
  /** The control whose label is being pressed. It gets the focus only once the press is over. */
  labelled(): Element | undefined;
  stop(): void;
}

/**
 * A press takes the focus from a control. Were its message shown then, the button would move from under the pointer and
 * get no click. It follows the mouse events, which a tap fires too: its pointer events end before the focus moves.
 */
export function guardClicks(form: HTMLFormElement): ClickGuard {
  let isPressed = false;
  let label: HTMLLabelElement | undefined;
  let waiting: (() => void) | undefined;

  function afterClick(change: () => void): void {
    waiting = isPressed ? change : undefined;
    if (!isPressed) change();
  }

  function follow(event: Event): void {
    isPressed = event.type === "mousedown";
    // A link in a label takes the click for itself.
    const pressed = isPressed ? (event.composedPath()[0] as Element).closest?.("label, a, button") : undefined;
    label = pressed?.localName === "label" ? (pressed as HTMLLabelElement) : undefined;
    // The click comes after `mouseup`.
    if (waiting) setTimeout(() => waiting && afterClick(waiting));
  }

  const page = memberOf(form, "ownerDocument");
  const types = ["mousedown", ...RELEASES];
  for (const type of types) page.addEventListener(type, follow, true);
  return {
    afterClick,
    labelled: () => label?.control ?? undefined,
    stop() {
      for (const type of types) page.removeEventListener(type, follow, true);
    },
  };
}
