import { readFileSync } from "node:fs";

const ROW = /^\| (?<controls>`<.*?>`) \| `(?<chain>f\("(?<name>\w+)"\).*?)` \|/gm;

/** The manual's table of controls: each row's `name`, the HTML of its `controls`, and its `chain`. */
export const table = Array.from(readFileSync("docs/forms.md", "utf8").matchAll(ROW), ({ groups }) => ({
  ...groups,
  controls: groups.controls.replaceAll("`", ""),
}));

// What a person does to a control of the table.
export const lastTicked = (controls) => controls.last().check();
export const chosen = (option) => (controls) => controls.selectOption(option);
export const picked =
  (mimeType, ...names) =>
  (controls) =>
    controls.setInputFiles(names.map((name) => ({ name, mimeType, buffer: Buffer.from("abc") })));
