import type { StepOf, ValueStep } from "../../chain/step.js";
import type { Bound } from "../../parse/bounds.js";
import { exclude, include } from "./choices.js";
import { collection, either, object } from "./containers.js";
import { ANYTHING, BOOLEAN, countBounds, INTEGER, isComposed, merge, NUMBER, OBJECT, TEXT } from "./keywords.js";
import type { Outline } from "./outline.js";
import { patternOf, patternOfEach } from "./pattern.js";
import { bigint, bound, date, dateTime, decimal, ip, range, textAs, textLike } from "./scalars.js";
import type { Json } from "./types.js";
import type { Writer } from "./writer.js";

/** Adds what a step says to the outline of its rule. */
export type Describe<S = ValueStep> = (outline: Outline, step: S, writer: Writer) => void;

function judges(keywords: Json): Describe {
  return (outline) => outline.judge(keywords);
}

function rewrites(takes: Json, gives: Json = TEXT): Describe {
  return (outline) => outline.rewrite(takes, gives);
}

function bounds(keyword: string): Describe<{ bound: Bound }> {
  return (outline, step) => bound(outline, { [keyword]: step.bound });
}

function trims(outline: Outline): void {
  outline.read(TEXT, TEXT);
}

function present(outline: Outline): void {
  outline.hasValue = true;
}

function required(outline: Outline): void {
  outline.refusesEmpty ||= outline.isAsSent;
  outline.input = merge(outline.input, outline.nonZero);
  outline.nonZero = ANYTHING;
  outline.hasValue = true;
}

function checkbox(outline: Outline): void {
  outline.judge(BOOLEAN);
  outline.hasValue = true;
}

/** The rule says what the object holds, and not whether it may be absent. */
function objectByRule(outline: Outline, { rule }: StepOf<"objectByRule">, writer: Writer): void {
  const { presence, refusesEmpty } = outline;
  const { input, hasValue } = writer.outline(rule, outline);
  Object.assign(outline, { presence, refusesEmpty, hasValue: hasValue === false ? false : undefined });
  if (input.type !== "object" && !isComposed(input)) outline.input = OBJECT;
}

/**
 * Every step has a row, or this does not compile. A parser's output has no `format` where validators know fewer
 * values than it gives, as for emails and URLs. It is made on demand, so that a bundler can drop it where it is unused.
 */
export const descriptions = (): { [Kind in ValueStep["kind"]]: Describe<StepOf<Kind>> } => ({
  required,
  present,
  checkbox,

  text: judges(TEXT),
  utf8: judges(TEXT),
  trim: trims,
  line: trims,
  multiline: rewrites(TEXT),
  lower: rewrites(TEXT),
  upper: rewrites(TEXT),
  len: (outline, { min, max }) => outline.judge({ ...TEXT, ...countBounds("Length", min, max || undefined) }),
  match: (outline, { pattern }) => outline.judge(textLike(patternOf(pattern))),
  contains: (outline, { pattern }) => outline.judge(textLike(patternOfEach(pattern))),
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
  day: rewrites(TEXT, textAs("date")),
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
  opaque: (outline) => outline.hide(),

  either,
  object,
  objectByRule,
  list: collection,
  record: collection,
});
