import type { Step, StepOf } from "../../chain/step.js";
import type { ChoiceOptions, ListEntry } from "../../parse/choice.js";
import { isAbsent } from "../../parse/input.js";
import { optionsOf } from "../../parse/options.js";
import { ANYTHING, hasType, isPlainJson, merge, NUMBER, TEXT, toNumber } from "./keywords.js";
import type { Outline } from "./outline.js";

const ENTRY_TYPES = ["string", "integer", "number", "boolean"];

/** The entries as a client sends them, each once. A number that JSON lacks matches its text. */
function entriesOf(choices: readonly ListEntry[]): ListEntry[] {
  const entries = choices.filter((entry) => !isAbsent(entry));
  return [...new Set(entries.map((entry) => (typeof entry === "boolean" ? entry : (toNumber(entry) ?? `${entry}`))))];
}

function isSanitized({ options }: Step): boolean {
  return Boolean(optionsOf<ChoiceOptions>(options).sanitize);
}

export function include(outline: Outline, step: StepOf<"include">): void {
  const entries = entriesOf(step.choices);
  const type = ENTRY_TYPES.find((name) => entries.every((entry) => hasType(entry, name)));
  // An `enum` must not be empty.
  const listed = entries.length ? { type, enum: entries } : { not: ANYTHING };
  const gives = isPlainJson(step.choices) ? listed : ANYTHING;
  if (isSanitized(step)) outline.rewrite(type === "string" ? TEXT : ANYTHING, gives);
  else outline.read(listed, gives);
}

export function exclude(outline: Outline, step: StepOf<"exclude">): void {
  const entries = entriesOf(step.choices);
  if (outline.isAsSent) outline.untyped = { anyOf: [TEXT, NUMBER] };
  if (isSanitized(step)) outline.rewrite(ANYTHING, ANYTHING);
  if (outline.isAsSent && entries.length) outline.input = merge(outline.input, { not: { enum: entries } });
}
