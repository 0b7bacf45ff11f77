type Button = HTMLButtonElement | HTMLInputElement;

/** The button that submitted a form, and what it sent then. A page often disables or changes it straight away. */
export interface Press {
  button: Button;
  entries: [name: string, value: string][];
}

export function pressOf({ submitter }: SubmitEvent): Press | undefined {
  if (!submitter) return undefined;
  const button = submitter as Button;
  const { name, value } = button;
  // An image sends where it was clicked, which only the browser knows. This is what it sends for a key press.
  if (button.type === "image")
    return { button, entries: ["x", "y"].map((axis) => [name ? `${name}.${axis}` : axis, "0"]) };
  return { button, entries: name ? [[name, value]] : [] };
}

function canSubmit(button: Button, form: HTMLFormElement): boolean {
  return button.form === form && (button.type === "submit" || button.type === "image") && !button.matches(":disabled");
}

function entriesOf(form: HTMLFormElement, press: Press | undefined): Iterable<[string, FormDataEntryValue]> {
  if (!press || canSubmit(press.button, form)) return new FormData(form, press?.button);
  return [...new FormData(form), ...press.entries];
}

/** The form's entries as a server gets them: a line break is sent as CR LF, though `FormData` holds LF. */
export function dataOf(form: HTMLFormElement, press: Press | undefined): FormData {
  const data = new FormData();
  for (const [name, value] of entriesOf(form, press)) {
    data.append(name, typeof value === "string" ? value.replace(/\r\n?|\n/g, "\r\n") : value);
  }
  return data;
}
