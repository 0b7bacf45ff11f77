import type { Control } from "./form.js";

function byPosition(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

export function hasFocus(control: Control): boolean {
  return (control.getRootNode() as Document).activeElement === control;
}

function takesFocus(control: Control): boolean {
  // A disabled control does not.
  control.focus();
  return hasFocus(control);
}

/** The radio that stands for its group, as it does for the Tab key. */
function checkedRadioOf(control: Control, among: readonly Control[]): Control | undefined {
  if (control.type !== "radio") return undefined;
  return among.find((other) => other.name === control.name && other.matches(":checked"));
}

/** Focuses the first of the controls on the page, or else the summary. Gives the control if it had the focus already. */
export function focusFirst(controls: readonly Control[], summary: HTMLElement | undefined): Control | undefined {
  const targets = controls
    .flatMap((control) => (control.type === "fieldset" ? [...(control as HTMLFieldSetElement).elements] : control))
    .sort(byPosition) as Control[];
  const earlier = targets.find(hasFocus);
  for (const target of targets) {
    const checked = checkedRadioOf(target, targets);
    if ((checked && takesFocus(checked)) || takesFocus(target))
      return earlier && hasFocus(earlier) ? earlier : undefined;
  }
  summary?.focus();
  return undefined;
}
