import { MAX_DEPTH } from "../base/limits.js";
import type { Issue } from "../errors/issue.js";
import type { Field } from "./field.js";
import { always, joinPresence } from "./presence.js";
import type { Host, RunAlone } from "./symbols.js";
import { HOST } from "./symbols.js";

/** Runs a rule of another installed version. Its steps would not know our classes, so that version runs them. */
export function runForeign(field: Field, runAlone: RunAlone): void {
  const { scope } = field;
  const input = field.plain();
  if (field.failure) return;

  const host: Host = { depth: scope.canEnter() ? scope.depth - 1 : MAX_DEPTH, isAbsent: false };
  const result = runAlone(input, { messages: scope.context.messages, [HOST]: host });
  if (!result.ok) {
    if (result.issues.some(({ code }) => code === "tooDeep")) scope.markTooDeep();
    field.end(scope.merge(field.place(), result.issues) as Issue);
    return;
  }
  field.accept(host.isAbsent ? undefined : result.value);
  if (host.isAbsent && result.value !== undefined) {
    field.presence = joinPresence(always({ kind: "default", value: result.value }), field.presence);
  }
}
