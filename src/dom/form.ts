export type Control = HTMLInputElement | HTMLFieldSetElement;

/** A form's own member. A control hides the member that it is named after, so `form.prepend` may be an `<input>`. */
export function memberOf<K extends keyof HTMLFormElement & string>(form: HTMLFormElement, name: K): HTMLFormElement[K] {
  const member = Reflect.get(Object.getPrototypeOf(form), name, form);
  return typeof member === "function" ? member.bind(form) : member;
}

export function setNoValidate(form: HTMLFormElement, noValidate: boolean): void {
  Reflect.set(Object.getPrototypeOf(form), "noValidate", noValidate, form);
}

/** With those outside the form that name it in `form=`, and form-associated custom elements. */
export function controlsOf(form: HTMLFormElement): Control[] {
  return [...memberOf(form, "elements")] as Control[];
}

/** The control in which an event happened. That of a custom element may come from a child. */
export function controlAt(form: HTMLFormElement, target: EventTarget | null): Control | undefined {
  return controlsOf(form).find((control) => control.type !== "fieldset" && control.contains(target as Node));
}

/** Listens to a form, and gives the way to stop. */
export function listen<K extends keyof HTMLElementEventMap>(
  form: HTMLFormElement,
  type: K,
  listener: (event: HTMLElementEventMap[K]) => void,
): () => void {
  memberOf(form, "addEventListener")(type, listener);
  return () => memberOf(form, "removeEventListener")(type, listener);
}

/** Listens to controls that are tied by `form=`, whose events do not pass through the form. */
export function listenOutside(form: HTMLFormElement, type: string, listener: (event: Event) => void): () => void {
  function filter(event: Event): void {
    const target = event.target as Node;
    if (memberOf(form, "contains")(target)) return;
    if (controlAt(form, target)) listener(event);
  }
  // The root may be a shadow root. The document is the root to come of a form that is not yet in it.
  const roots = [memberOf(form, "getRootNode")(), memberOf(form, "ownerDocument")].filter((root) => root !== form);
  for (const root of roots) root.addEventListener(type, filter);
  return () => {
    for (const root of roots) root.removeEventListener(type, filter);
  };
}
