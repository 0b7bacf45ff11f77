import type { Step } from "../../chain/step.js";
import { ANYTHING, hasType, isOpen, isPlainJson, merge, surelyAdmits, toJson } from "./keywords.js";
import type { Absence, Outline } from "./outline.js";
import { type Dialect, orElse, orNull } from "./targets.js";
import type { Json } from "./types.js";

function admitsNull({ isNullable, refusesBlank }: Absence): boolean | undefined {
  return isNullable && !refusesBlank;
}

/** The default as JSON. One that a function makes is not known, since describing calls no such function. */
function defaultOf(fallback: Step | undefined): unknown {
  return toJson(fallback?.second);
}

/** Whether the result can lack the field. */
export function mayBeLeftOut({ isCertain, fallback }: Absence): boolean {
  return !isCertain && defaultOf(fallback) === undefined;
}

/** What a client should send, other than `null`. */
export function valueSent({ input, untyped, absence }: Outline): Json {
  const { refusesBlank, refusesEmpty } = absence;
  if (isOpen(input)) {
    const blanks = refusesEmpty ? [null, "", [], {}] : [null, ""];
    return merge(input, untyped ?? (refusesBlank ? { not: { enum: blanks } } : ANYTHING));
  }
  const admitsEmpty = input.type === "string" && !input.format && !input.enum;
  return refusesBlank && admitsEmpty ? merge(input, { minLength: 1 }) : input;
}

/** A default is a parsed value, which need not be anything that a client could send. */
function defaultSent({ input, absence }: Outline): unknown {
  const value = defaultOf(absence.fallback);
  if (absence.isCertain || value === undefined || !isPlainJson(absence.fallback?.second)) return undefined;
  const fits = value === null ? admitsNull(absence) : !input.type || hasType(value, input.type);
  return fits ? value : undefined;
}

export function finishInput(outline: Outline, dialect: Dialect): Json {
  const value = valueSent(outline);
  const json = admitsNull(outline.absence) ? orNull(value, dialect) : value;
  const fallback = defaultSent(outline);
  return fallback === undefined ? json : { ...json, default: fallback };
}

export function finishOutput({ output, absence }: Outline, dialect: Dialect): Json {
  const { isCertain, fallback, patchFallbacks = [] } = absence;
  const fallbacks = isCertain ? [] : [fallback, ...patchFallbacks];
  const defaults = fallbacks.filter((step) => step?.first !== undefined).map(defaultOf);
  if (defaults.includes(undefined)) return ANYTHING;

  const unchecked = defaults.filter((value) => value !== null && !surelyAdmits(output, value));
  const json = unchecked.reduce((all: Json, value) => orElse(all, { enum: [value] }, dialect), output);
  return admitsNull(absence) || defaults.includes(null) ? orNull(json, dialect) : json;
}
