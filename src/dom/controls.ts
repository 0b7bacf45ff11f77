import { type Path, splitKey, startsWith } from "../errors/path.js";
import { type Control, controlsOf } from "./form.js";

/** By the attribute, since a custom element need not have the property. */
export function nameOf(control: Element): string {
  return control.getAttribute("name") ?? "";
}

/** The same for `a[b]`, `a.b` and `a.b[]`, since a form may spell a name otherwise than its error's key. */
function idOf(path: Path): string {
  return JSON.stringify(path.filter((segment) => segment !== "").map(String));
}

/** A message beside a control that cannot be seen would be hidden with it. */
export function isShown(control: Control): boolean {
  return (
    control.type !== "hidden" &&
    !control.closest("[hidden]") &&
    control.checkVisibility?.({ visibilityProperty: true }) !== false
  );
}

export function isBox(control: Control): boolean {
  return control.type === "checkbox" || control.type === "radio";
}

export function isSubmitted(control: Control): boolean {
  return (
    control.type !== "fieldset" &&
    !control.matches(":disabled") &&
    (!isBox(control) || (control as HTMLInputElement).checked)
  );
}

/** Gives a function that finds the controls of an error's key. */
export function controlFinder(form: HTMLFormElement): (key: string) => Control[] {
  const byName = new Map<string, Control[]>();
  for (const control of controlsOf(form).filter(nameOf)) {
    const id = idOf(splitKey(nameOf(control)));
    if (!byName.get(id)?.push(control)) byName.set(id, [control]);
  }

  /** `tags[1]` is the second value that was sent as `tags`, and `rows[1].qty` the second sent as `rows[][qty]`. */
  function findRepeated(path: Path, position: number): Control[] | undefined {
    const index = path[position];
    if (typeof index !== "number") return undefined;
    const repeated = byName.get(idOf(path.filter((_, other) => other !== position)));
    const control = repeated?.filter(isSubmitted)[index];
    if (control) return [control];
    // A list's `<fieldset>` would not tell which row is meant, so the row's first control stands for it.
    const isInRow = (other: Control): boolean => startsWith(splitKey(nameOf(other)), path) && isShown(other);
    const first = repeated?.[0]?.type === "fieldset" && controlsOf(form).find(isInRow);
    // One `<select multiple>` may have sent them all.
    return first ? [first] : repeated;
  }

  return (key) => {
    const path = splitKey(key);
    let found = byName.get(idOf(path));
    for (let position = path.length - 1; !found && position >= 0; position--) found = findRepeated(path, position);
    return found ?? [];
  };
}
