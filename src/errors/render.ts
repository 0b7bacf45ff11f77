import type { Errors } from "./issue.js";

const BREAKS_A_LINE = /[\p{Cc}\p{Zl}\p{Zp}]/gu;
const MARKUP = /[&<>"']/g;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** One key's messages as a sentence. */
export function lineOf(key: string, messages: readonly string[]): string {
  return `${key ? `${key}: ` : ""}${messages.join(", ")}.`;
}

/** A user's key could otherwise forge a line in a log, or steer a terminal. */
function escapeControls(line: string): string {
  return line.replace(BREAKS_A_LINE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function linesOf(errors: Errors): string[] {
  return Object.keys(errors)
    .sort()
    .map((key) => lineOf(escapeControls(key), errors[key] as string[]));
}

/** A message may hold a user's text too. In HTML it can forge nothing, and keeps its line breaks. */
export function renderText(errors: Errors): string {
  return linesOf(errors).map(escapeControls).join("\n") || "<no errors>";
}

export function renderHtml(errors: Errors): string {
  const items = linesOf(errors).map((line) => `<li>${line.replace(MARKUP, (char) => ENTITIES[char] as string)}</li>`);
  return items.length ? `<ul>${items.join("")}</ul>` : "";
}
