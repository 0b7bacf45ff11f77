import { lastResort } from "../../chain/presence.js";
import { ANYTHING, hasType, isOpen, isPlainJson, merge, surelyAdmits, toJson } from "./keywords.js";
import type { Outline } from "./outline.js";
import { type Dialect, orElse, orNull } from "./targets.js";
import type { Json } from "./types.js";

/** Whether a client is refused for this kind of absent input. The `false` of `checkbox` does not pass `required`. */
export function refuses({ presence, refusesEmpty }: Outline, absent: "missing" | "null" | "blank"): boolean {
  const { kind } = presence[absent];
  return kind === "error" || (kind === "read" && refusesEmpty);
}

/** Whether `null` is no error, and says something that leaving the field out does not. */
function admitsNull(outline: Outline): boolean {
  const { missing, null: onNull } = outline.presence;
  return !refuses(outline, "null") && (onNull.kind !== missing.kind || lastResort(onNull).kind === "cleared");
}

/** Whether the steps give a value wherever the field passes. */
function isCertain({ presence: { missing }, hasValue }: Outline): boolean {
  if (missing.kind !== "error" && missing.kind !== "read") return false;
  return hasValue ?? lastResort(missing).kind === "error";
}

/** The default where nothing was sent. It is not known where a function makes it, since describing calls none. */
function defaultOf({ presence }: Outline): unknown {
  const outcome = lastResort(presence.missing);
  return outcome.kind === "default" ? outcome.value : undefined;
}

/** Whether the result can lack the field. */
export function mayBeLeftOut(outline: Outline): boolean {
  return !isCertain(outline) && toJson(defaultOf(outline)) === undefined;
}

/** What a client should send, other than `null`. */
export function valueSent(outline: Outline): Json {
  const { input, untyped, refusesEmpty } = outline;
  const refusesBlank = refuses(outline, "blank");
  if (isOpen(input)) {
    const blanks = refusesEmpty ? [null, "", [], {}] : [null, ""];
    return merge(input, untyped ?? (refusesBlank ? { not: { enum: blanks } } : ANYTHING));
  }
  const admitsEmpty = input.type === "string" && !input.format && !input.enum;
  return refusesBlank && admitsEmpty ? merge(input, { minLength: 1 }) : input;
}

/** A default is a parsed value, which need not be anything that a client could send. */
function defaultSent(outline: Outline): unknown {
  const { type } = outline.input;
  const value = toJson(defaultOf(outline));
  if (isCertain(outline) || value === undefined || !isPlainJson(defaultOf(outline))) return undefined;
  const fits = value === null ? admitsNull(outline) : !type || hasType(value, type);
  return fits ? value : undefined;
}

export function finishInput(outline: Outline, dialect: Dialect): Json {
  const value = valueSent(outline);
  const json = admitsNull(outline) ? orNull(value, dialect) : value;
  const fallback = defaultSent(outline);
  return fallback === undefined ? json : { ...json, default: fallback };
}

export function finishOutput(outline: Outline, dialect: Dialect): Json {
  const { output, presence } = outline;
  const outcomes = isCertain(outline) ? [] : [...new Set([presence.missing, presence.blank].map(lastResort))];
  const fallbacks = outcomes.filter((outcome) => outcome.kind === "default");
  const defaults = fallbacks.filter(({ value, make }) => make || value !== undefined).map(({ value }) => toJson(value));
  if (defaults.includes(undefined)) return ANYTHING;

  const unchecked = defaults.filter((value) => value !== null && !surelyAdmits(output, value));
  const json = unchecked.reduce((all: Json, value) => orElse(all, { enum: [value] }, dialect), output);
  return admitsNull(outline) || defaults.includes(null) ? orNull(json, dialect) : json;
}
