import type { Keywords } from "../../chain/rule-steps.js";
import type { Step, StepName } from "../../chain/step.js";
import type { Lazy } from "../lazy.js";
import { exclude, include } from "./choices.js";
import { collection, either, object } from "./containers.js";
import { ANYTHING, BOOLEAN, countBounds, INTEGER, isComposed, merge, NUMBER, OBJECT, TEXT } from "./keywords.js";
import type { Outline } from "./outline.js";
import { patternOf, patternOfEach } from "./pattern.js";
import { bigint, bound, date, dateTime, decimal, ip, range, textAs, textLike } from "./scalars.js";
import type { Json } from "./types.js";
import type { Writer } from "./writer.js";

/** Adds what a step says to the outline of its rule. */
type Describe = (outline: Outline, step: Step, writer: Writer) => void;

function judges(keywords: Json): Describe {
  return (outline) => outline.judge(keywords);
}

function rewrites(takes: Json, gives: Json = TEXT): Describe {
  return (outline) => outline.rewrite(takes, gives);
}

function bounds(keyword: string): Describe {
  return (outline, { first }) => bound(outline, { [keyword]: first });
}

function trims(outline: Outline): void {
  outline.read(TEXT, TEXT);
}

function present(outline: Outline): void {
  outline.absence.isDemanded = true;
  outline.refuseAbsent();
}

function required(outline: Outline): void {
  if (outline.isAsSent) {
    // The `false` that `checkbox` makes of absent input does not pass.
    outline.absence.isFilled = false;
    outline.absence.refusesEmpty = true;
  }
  outline.input = merge(outline.input, outline.nonZero);
  outline.nonZero = ANYTHING;
  present(outline);
}

function checkbox(outline: Outline): void {
  outline.judge(BOOLEAN);
  outline.absence.isFilled = true;
  outline.absence.isCertain = true;
}

/** The steps run only on what was sent, so of a field that was not they say nothing. */
function patch(outline: Outline, { first }: Step, writer: Writer): void {
  const { isRequired, isDemanded, isCertain, fallback } = outline.absence;
  const { absence } = writer.outline(first as Step[], outline);
  const patchFallbacks = [absence.fallback, ...(absence.patchFallbacks ?? [])];
  outline.absence = { ...absence, isRequired, isDemanded, isCertain, fallback, patchFallbacks, isNullable: true };
}

/** The rule says what the object holds, and not whether it may be absent. */
function objectByRule(outline: Outline, { first }: Step, writer: Writer): void {
  const before = { ...outline.absence };
  const { input, absence } = writer.outline(first as Step[], outline);
  outline.absence = { ...before, isCertain: before.isCertain && absence.isCertain };
  if (input.type !== "object" && !isComposed(input)) outline.input = OBJECT;
}

/**
 * Every step has a row, or this does not compile. A parser's output has no `format` where validators know fewer
 * values than it gives, as for emails and URLs. It is made on demand, so that a bundler can drop it where it is unused.
 */
export const descriptions = (): Record<StepName, Describe> => ({
  required,
  present,
  checkbox,
  patch,
  nullable(outline) {
    outline.absence.isNullable = true;
  },
  default(outline, step) {
    outline.absence.fallback = step;
  },
  describe(outline, { first }, writer) {
    outline.notes = { ...outline.notes, ...writer.notes(first as Keywords) };
  },

  text: judges(TEXT),
  utf8: judges(TEXT),
  trim: trims,
  line: trims,
  multiline: rewrites(TEXT),
  lower: rewrites(TEXT),
  upper: rewrites(TEXT),
  len: (outline, { first, second }) => outline.judge({ ...TEXT, ...countBounds("Length", first, second || undefined) }),
  match: (outline, { first }) => outline.judge(textLike(patternOf(first as RegExp))),
  contains: (outline, { first }) => outline.judge(textLike(patternOfEach(first as RegExp))),
  include,
  exclude,

  boolean: judges(BOOLEAN),
  integer: judges(INTEGER),
  number: judges(NUMBER),
  bigint,
  decimal,
  hex: rewrites(textLike("^[+-]?(0[xX])?[\\da-fA-F]+$"), INTEGER),
  octal: rewrites(textLike("^[+-]?(0[oO])?[0-7]+$"), INTEGER),
  range,
  min: bounds("minimum"),
  max: bounds("maximum"),
  above: bounds("exclusiveMinimum"),
  below: bounds("exclusiveMaximum"),

  date,
  dateTime,
  email: rewrites(textAs("email")),
  domain: rewrites(textAs("hostname")),
  hostname: rewrites(textAs("hostname")),
  url: rewrites(textAs("uri")),
  urlLocal: rewrites(textAs("uri")),
  ipv4: ip,
  ipv6: ip,
  ip,
  uuid: rewrites(textAs("uuid"), textAs("uuid")),
  hexColor: rewrites(textLike("^#([\\da-fA-F]{3}){1,2}$"), textLike("^#[\\da-f]{6}$")),
  phone: rewrites(TEXT),
  phoneInternational: rewrites(TEXT),
  file: rewrites(textAs("binary"), ANYTHING),

  must() {},
  convert: rewrites(ANYTHING, ANYTHING),
  canonical: rewrites(ANYTHING),
  foreign: (outline) => outline.hide(),

  use: (outline, { first }, writer) => writer.outline(first as Step[], outline),
  lazy: (outline, { first }, writer) => writer.follow(first as Lazy, outline),
  either,
  object,
  objectByRule,
  list: collection,
  record: collection,
});
