import { lineOf } from "../errors/render.js";
import { type Control, controlFinder } from "./controls.js";

/** Messages by key, as in `errors`. */
export type FormErrors = Readonly<Record<string, readonly string[]>>;

interface Display {
  errors: FormErrors;
  undo: (() => void)[];
  summary: HTMLElement | undefined;
}

const displays = /* @__PURE__ */ new WeakMap<HTMLFormElement, Display>();
let lastId = 0;

export function errorsShownOn(form: HTMLFormElement): FormErrors | undefined {
  return displays.get(form)?.errors;
}

function create(form: HTMLFormElement, tag: string, properties: Partial<HTMLElement>): HTMLElement {
  return Object.assign(form.ownerDocument.createElement(tag), properties);
}

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Marks a control and ties the message to it, keeping its other descriptions. Gives the way back. */
function mark(control: Control, id: string): () => void {
  const invalid = control.getAttribute("aria-invalid");
  const others = (): string[] =>
    (control.getAttribute("aria-describedby") ?? "").split(/\s+/).filter((other) => other && other !== id);
  setAttribute(control, "aria-invalid", "true");
  setAttribute(control, "aria-describedby", [...others(), id].join(" "));
  return () => {
    setAttribute(control, "aria-invalid", invalid);
    setAttribute(control, "aria-describedby", others().join(" "));
  };
}

function place(note: HTMLElement, control: Control): void {
  // Inside a label the message would become part of the control's name, and before one it would split the two.
  const next = control.nextElementSibling as HTMLLabelElement | null;
  const label = control.closest("label") ?? (control.id && next?.htmlFor === control.id ? next : undefined);
  if (control.type === "fieldset") control.append(note);
  else (label ?? control).after(note);
}

function summarise(
  form: HTMLFormElement,
  lines: readonly string[],
  earlier: HTMLElement | undefined,
): HTMLElement | undefined {
  // An alert that is put in again is read out again, which would be on every key press.
  if (earlier?.isConnected && earlier.textContent === lines.join("")) return earlier;
  earlier?.remove();
  if (!lines.length) return undefined;
  const list = create(form, "ul", {});
  for (const line of lines) list.append(create(form, "li", { textContent: line }));
  const summary = create(form, "div", { className: "fieldtally-summary", tabIndex: -1 });
  summary.setAttribute("role", "alert");
  summary.append(list);
  form.prepend(summary);
  return summary;
}

function focusFirst(controls: readonly Control[], summary: HTMLElement | undefined): void {
  const targets = controls
    .flatMap((control) => (control.type === "fieldset" ? [...(control as HTMLFieldSetElement).elements] : control))
    .sort((a, b) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1)) as HTMLElement[];
  for (const target of targets) {
    // A disabled control does not take it.
    target.focus();
    if ((target.getRootNode() as Document).activeElement === target) return;
  }
  summary?.focus();
}

export function render(form: HTMLFormElement, errors: FormErrors, focus: boolean): void {
  const earlier = displays.get(form);
  for (const step of earlier?.undo.reverse() ?? []) step();

  const find = controlFinder(form);
  const undo: Display["undo"] = [];
  const invalid: Control[] = [];
  const unplaced: string[] = [];
  for (const [key, messages] of Object.entries(errors)) {
    if (!messages.length) continue;
    const controls = find(key);
    const last = controls.at(-1);
    if (!last) {
      unplaced.push(lineOf(key, messages));
      continue;
    }
    const id = `fieldtally-error-${++lastId}`;
    const note = create(form, "span", { id, className: "fieldtally-error", textContent: messages.join(", ") });
    place(note, last);
    undo.push(() => note.remove(), ...controls.map((control) => mark(control, id)));
    invalid.push(...controls);
  }
  const summary = summarise(form, unplaced, earlier?.summary);
  displays.set(form, { errors, undo, summary });
  if (focus) focusFirst(invalid, summary);
}

/**
 * Puts each message beside its control as text, in place of the earlier ones, and focuses the first such control.
 * Errors that have no visible control are listed in a `role="alert"` summary. `{}` clears everything.
 */
export function showErrors(form: HTMLFormElement, errors: FormErrors): void {
  render(form, errors, true);
}
