import { readFileSync } from "node:fs";

const ROW = /^\| (?<controls>`<.*?>`) \| `(?<chain>f\("(?<name>\w+)"\).*?)` \|/gm;

/** The manual's table of controls: each row's `name`, the HTML of its `controls`, and its `chain`. */
export const table = Array.from(readFileSync("docs/forms.md", "utf8").matchAll(ROW), ({ groups }) => ({
  ...groups,
  controls: groups.controls.replaceAll("`", ""),
}));
