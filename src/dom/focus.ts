import type { Control } from "./form.js";

function byPosition(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function takesFocus(control: Control): boolean {
  // A disabled control does not.
  control.focus();
  return (control.getRootNode() as Document).activeElement === control;
}

/** The radio that stands for its group, as it does for the Tab key. */
function checkedRadioOf(control: Control, among: readonly Control[]): Control | undefined {
  if (control.type !== "radio") return undefined;
  return among.find((other) => other.name === control.name && other.matches(":checked"));
}

/** Focuses the first of the controls on the page, or else the summary. */
export function focusFirst(controls: readonly Control[], summary: HTMLElement | undefined): void {
  const targets = controls
    .flatMap((control) => (control.type === "fieldset" ? [...(control as HTMLFieldSetElement).elements] : control))
    .sort(byPosition) as Control[];
  for (const target of targets) {
    const checked = checkedRadioOf(target, targets);
    if ((checked && takesFocus(checked)) || takesFocus(target)) return;
  }
  summary?.focus();
}
