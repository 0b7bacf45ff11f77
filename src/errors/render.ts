import type { Errors } from "./issue.js";

/** One key's messages as a sentence. */
export function lineOf(key: string, messages: readonly string[]): string {
  return `${key ? `${key}: ` : ""}${messages.join(", ")}.`;
}

function linesOf(errors: Errors): string[] {
  return Object.keys(errors)
    .sort()
    .map((key) => lineOf(key, errors[key] as string[]));
}

export function renderText(errors: Errors): string {
  return linesOf(errors).join("\n") || "<no errors>";
}

export function renderHtml(errors: Errors): string {
  const entities: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
  const items = linesOf(errors)
    .map((line) => `<li>${line.replace(/[&<>"']/g, (char) => `&${entities[char]};`)}</li>`)
    .join("");
  return items && `<ul>${items}</ul>`;
}
