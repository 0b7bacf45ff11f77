import type { ItemReader, ListOptions, RuleItem } from "../../chain/list.js";
import type { SizeOptions } from "../../chain/nesting.js";
import type { Body } from "../../chain/object.js";
import type { Step } from "../../chain/step.js";
import { optionsOf } from "../../parse/options.js";
import { keysNamedBy, type ObjectBody, type ObjectPlan } from "../object-body.js";
import type { VariantBody } from "../variant.js";
import { mayBeLeftOut, valueSent } from "./finish.js";
import { ANYTHING, countBounds, isSameType, merge, OBJECT, TEXT } from "./keywords.js";
import { Outline } from "./outline.js";
import type { Json } from "./types.js";
import type { Writer } from "./writer.js";

/** An object, list, record or union, as the document that is being written has it. */
export interface Container {
  readonly json: Json;
  /** What a `required` after it would say of the input. */
  readonly nonZero?: Json | undefined;
}

/** What a `required` before it says of the input. */
function nonEmpty(json: Json): Json {
  if (json.type === "array") return { minItems: 1 };
  if (json.type === "object") return json.required || json.oneOf ? ANYTHING : { minProperties: 1 };
  return json.type ? ANYTHING : { not: { enum: [[], {}] } };
}

function enter(outline: Outline, { json, nonZero = ANYTHING }: Container): void {
  outline.read(outline.absence.refusesEmpty ? merge(json, nonEmpty(json)) : json, json);
  outline.nonZero = outline.isAsSent ? nonZero : ANYTHING;
  outline.isAsSent = false;
}

/** Has the type that its branches share, since MCP asks a tool for `type: "object"`. */
function union(keyword: "anyOf" | "oneOf", branches: readonly Json[]): Json {
  const type = branches[0]?.type;
  if (typeof type !== "string" || branches.some((branch) => branch.type !== type || branch.nullable)) {
    return { [keyword]: branches };
  }
  // The AI SDK closes each object that does not say this, and one with no properties of its own would admit none.
  return { type, [keyword]: branches, additionalProperties: type === "object" ? ANYTHING : undefined };
}

/** `hub.mode` may also be sent within `hub`. */
function allowParents(properties: Map<string, Json>): void {
  for (const key of [...properties.keys()].flatMap(keysNamedBy)) {
    if (!properties.has(key)) properties.set(key, ANYTHING);
  }
}

/** @param tag The field that a variant has read. */
function fieldsOf({ fields, isStrict, notes }: ObjectPlan, writer: Writer, tag: [string, Outline][] = []): Container {
  const outlines = [...tag, ...fields.map(({ name, steps }) => [name, writer.outline(steps)] as const)];
  const properties = new Map(outlines.map(([name, outline]) => [name, writer.finish(outline)]));
  const required = outlines
    .filter(([, { absence }]) => (writer.isInput ? absence.isRequired : !mayBeLeftOut(absence)))
    .map(([name]) => name);

  if (isStrict && writer.isInput) allowParents(properties);
  const json = {
    type: "object",
    properties: Object.fromEntries(properties),
    required: required.length ? required : undefined,
    additionalProperties: isStrict ? false : undefined,
    ...writer.notes(notes),
  };
  const fillsItself = outlines.some(([, { absence }]) => absence.fallback || absence.isFilled);
  return { json, nonZero: fillsItself ? ANYTHING : nonEmpty(json) };
}

function membersOf({ tag, members, notes }: VariantBody, writer: Writer): Container {
  const branches = [...members].map(([name, { plan }]) => {
    const outline = new Outline();
    outline.judge({ ...TEXT, enum: [name] });
    outline.refuseAbsent();
    return writer.dialect.translate(fieldsOf(plan, writer, [[tag, outline]]).json);
  });
  return { json: { ...union("oneOf", branches), ...writer.notes(notes) } };
}

export function object(outline: Outline, { first }: Step, writer: Writer): void {
  const body = first as ObjectBody | VariantBody | Body;
  if ("plan" in body) {
    // By its plan, which a compiled copy shares.
    const fields = writer.share(body.plan, () => fieldsOf(body.plan, writer));
    enter(outline, fields);
  } else if ("members" in body) {
    const members = writer.share(body, () => membersOf(body, writer));
    enter(outline, members);
  } else {
    // A function takes an object, and may give anything or nothing.
    enter(outline, { json: writer.isInput ? OBJECT : ANYTHING });
    outline.absence.isCertain = false;
  }
}

function itemOf(reader: ItemReader, writer: Writer): Outline {
  return writer.outline((reader as Partial<RuleItem>).steps ?? []);
}

function listOf({ first, custom }: Step, writer: Writer): Container {
  const { min, max, split, compact } = optionsOf<ListOptions>(custom);
  const item = itemOf(first as ItemReader, writer);
  const hasGaps = mayBeLeftOut(item.absence);
  if (!writer.isInput) {
    // JSON writes an absent item as `null`.
    if (hasGaps && !compact) item.absence = { ...item.absence, isNullable: true, refusesBlank: false };
    const size = countBounds("Items", hasGaps && compact ? 0 : min, max);
    return { json: { type: "array", items: writer.finish(item), ...size } };
  }
  // The bounds count what is left after splitting and compacting.
  const size = countBounds("Items", split && min ? 1 : min, compact ? undefined : max);
  const hasZeros = item.isAsSent && item.input.type !== "string";
  return {
    json: { type: "array", items: writer.finish(item), ...size },
    nonZero: { minItems: 1, not: hasZeros ? { type: "array", items: { enum: [0, false] } } : undefined },
  };
}

function keysOf(steps: readonly Step[], writer: Writer): Json | undefined {
  const key = new Outline();
  key.judge(TEXT);
  key.refuseAbsent();
  writer.outline(steps, key);
  if (writer.isInput) return valueSent(key);
  return key.isAsSent && isSameType(key.output, TEXT) ? key.output : undefined;
}

function recordOf({ first, second, custom }: Step, writer: Writer): Container {
  const { min, max } = optionsOf<SizeOptions>(custom);
  const item = itemOf(first as ItemReader, writer);
  const mayShrink = !writer.isInput && mayBeLeftOut(item.absence);
  const json = {
    type: "object",
    propertyNames: second && keysOf(second as Step[], writer),
    additionalProperties: writer.finish(item),
    ...countBounds("Properties", mayShrink ? 0 : min, max),
  };
  return { json, nonZero: nonEmpty(json) };
}

/** A list or a record. */
export function collection(outline: Outline, step: Step, writer: Writer): void {
  const describe = step.name === "list" ? listOf : recordOf;
  const container = writer.share(step.first, () => describe(step, writer));
  enter(outline, container);
  if (Number(optionsOf<SizeOptions>(step.custom).min) > 0) outline.refuseAbsent();
}

function branchOf(steps: readonly Step[], writer: Writer): Json {
  const branch = writer.outline(steps);
  // Absent input never gets here.
  if (writer.isInput) branch.absence = { refusesEmpty: branch.absence.refusesEmpty };
  return writer.finish(branch);
}

export function either(outline: Outline, { first }: Step, writer: Writer): void {
  const container = writer.share(first, () => {
    const branches = (first as Step[][]).map((steps) => branchOf(steps, writer));
    return { json: union("anyOf", branches) };
  });
  enter(outline, container);
}
