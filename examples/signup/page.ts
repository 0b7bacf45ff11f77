import { type BindOptions, bindForm, showErrors } from "fieldtally/dom";
import { type Language, languages } from "./languages.js";
import { Signup } from "./schema.js";

const find = <E extends Element = HTMLElement>(selector: string) => document.querySelector(selector) as E;
const form = find<HTMLFormElement>("form");
const picker = find<HTMLSelectElement>("#language");
const rows = find("#rows");
const submit = find<HTMLButtonElement>("#submit");

const language = (): Language => languages[picker.value as keyof typeof languages];
const options: BindOptions = { messages: language().messages, validateOn: "blur" };
let nextRow = 0;

function translate(root: ParentNode): void {
  for (const element of root.querySelectorAll<HTMLElement>("[data-text]")) {
    element.textContent = language().text[element.dataset.text as keyof Language["text"]];
  }
}

/** Has the errors worked out again, as typing does. */
function refresh(): void {
  form.dispatchEvent(new Event("input"));
}

function addRow(): HTMLElement {
  const row = find<HTMLTemplateElement>("#row").content.firstElementChild?.cloneNode(true) as HTMLElement;
  // Rows are never renumbered: an error keeps the index that was sent.
  for (const input of row.querySelectorAll("input")) input.name = `addresses[${nextRow}].${input.name}`;
  nextRow++;
  row.querySelector("button")?.addEventListener("click", () => {
    row.remove();
    find("#add").focus();
    refresh();
  });
  translate(row);
  rows.append(row);
  return row;
}

function switchLanguage(): void {
  options.messages = language().messages;
  document.documentElement.lang = picker.value;
  translate(document);
  refresh();
}

async function send(): Promise<void> {
  submit.disabled = true;
  try {
    const response = await fetch("/signup", {
      method: "POST",
      headers: { "accept-language": picker.value },
      body: new FormData(form),
    });
    const reply = await response.json();
    if (!response.ok) return showErrors(form, reply.errors ?? { "": [language().text.offline] });
    form.hidden = true;
    find("#who").textContent = reply.name;
    find("#done").hidden = false;
    find("#done").focus();
  } catch {
    showErrors(form, { "": [language().text.offline] });
  } finally {
    submit.disabled = false;
  }
}

bindForm(form, Signup, send, options);
picker.addEventListener("change", switchLanguage);
find("#add").addEventListener("click", () => addRow().querySelector("input")?.focus());
addRow();
switchLanguage();
