import { type Path, splitKey } from "../errors/path.js";

export type Control = HTMLInputElement | HTMLFieldSetElement;

/** The same for `a[b]`, `a.b` and `a.b[]`, since a form may spell a name otherwise than its error's key. */
function idOf(path: Path): string {
  return JSON.stringify(path.filter((segment) => segment !== "").map(String));
}

/** A message beside a control that cannot be seen would be hidden with it. */
function isShown(control: Control): boolean {
  return (
    control.type !== "hidden" &&
    !control.closest("[hidden]") &&
    control.checkVisibility?.({ visibilityProperty: true }) !== false
  );
}

function isSubmitted(control: Control): boolean {
  const isBox = control.type === "checkbox" || control.type === "radio";
  return (
    control.type !== "fieldset" && !control.matches(":disabled") && (!isBox || (control as HTMLInputElement).checked)
  );
}

/** Gives a function that finds the visible controls of an error's key. */
export function controlFinder(form: HTMLFormElement): (key: string) => Control[] {
  const byName = new Map<string, Control[]>();
  // Through the prototype, since a control named "elements" hides the property.
  const elements: Iterable<Control> = Reflect.get(Object.getPrototypeOf(form), "elements", form);
  for (const control of elements) {
    if (!control.name) continue;
    const id = idOf(splitKey(control.name));
    if (!byName.get(id)?.push(control)) byName.set(id, [control]);
  }

  function find(path: Path): Control[] {
    const named = byName.get(idOf(path));
    const index = path.at(-1);
    if (named || typeof index !== "number") return named ?? [];
    // `tags[1]` is the second value that was sent as `tags`. One `<select multiple>` may have sent them all.
    const repeated = byName.get(idOf(path.slice(0, -1))) ?? [];
    const control = repeated.filter(isSubmitted)[index];
    return control ? [control] : repeated;
  }

  return (key) => find(splitKey(key)).filter(isShown);
}
