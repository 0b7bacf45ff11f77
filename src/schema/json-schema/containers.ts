import type { ListOptions } from "../../chain/list.js";
import type { SizeOptions } from "../../chain/nesting.js";
import type { Plan } from "../../chain/plan.js";
import { DEMANDED, OPTIONAL } from "../../chain/presence.js";
import type { StepOf } from "../../chain/step.js";
import { optionsOf } from "../../parse/options.js";
import { keysNamedBy, ObjectBody, type ObjectSpec } from "../object-body.js";
import type { VariantBody } from "../variant-body.js";
import { mayBeLeftOut, refuses, valueSent } from "./finish.js";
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
  outline.read(outline.refusesEmpty ? merge(json, nonEmpty(json)) : json, json);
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

/** The outline of a name that must be there. */
function demanded(keywords: Json): Outline {
  const outline = new Outline();
  outline.judge(keywords);
  outline.presence = DEMANDED;
  return outline;
}

/** @param tag The field that a variant has read. */
function fieldsOf(
  { fields, isStrict, about: { notes } }: ObjectSpec,
  writer: Writer,
  tag: [string, Outline][] = [],
): Container {
  const outlines = [...tag, ...fields.map(({ name, rule }) => [name, writer.outline(rule)] as const)];
  const properties = new Map(outlines.map(([name, outline]) => [name, writer.finish(outline)]));
  const required = outlines
    .filter(([, outline]) => (writer.isInput ? refuses(outline, "missing") : !mayBeLeftOut(outline)))
    .map(([name]) => name);

  if (isStrict && writer.isInput) allowParents(properties);
  const json = {
    type: "object",
    properties: Object.fromEntries(properties),
    required: required.length ? required : undefined,
    additionalProperties: isStrict ? false : undefined,
    ...writer.notes(notes),
  };
  const fillsItself = outlines.some(
    ([, { presence }]) => presence.missing.kind === "default" || presence.missing.kind === "read",
  );
  return { json, nonZero: fillsItself ? ANYTHING : nonEmpty(json) };
}

function membersOf({ tag, members, about: { notes } }: VariantBody, writer: Writer): Container {
  const branches = members.map(({ tags, body: { spec } }) => {
    const outline = demanded({ ...TEXT, enum: tags });
    return writer.dialect.translate(fieldsOf(spec, writer, spec.tag === undefined ? [] : [[tag, outline]]).json);
  });
  return { json: { ...union("oneOf", branches), ...writer.notes(notes) } };
}

export function object(outline: Outline, { body }: StepOf<"object">, writer: Writer): void {
  if (body instanceof ObjectBody) {
    // By its spec, which a compiled copy shares.
    enter(
      outline,
      writer.share(body.spec, () => fieldsOf(body.spec, writer)),
    );
  } else if ("members" in body) {
    enter(
      outline,
      writer.share(body, () => membersOf(body as VariantBody, writer)),
    );
  } else {
    // A function takes an object, and may give anything or nothing.
    enter(outline, { json: writer.isInput ? OBJECT : ANYTHING });
    outline.hasValue = false;
  }
}

function listOf(step: StepOf<"list">, writer: Writer): Container {
  const { min, max, split, compact } = optionsOf<ListOptions>(step.options);
  const item = typeof step.item === "function" ? new Outline() : writer.outline(step.item);
  const hasGaps = mayBeLeftOut(item);
  if (!writer.isInput) {
    // JSON writes an absent item as `null`.
    if (hasGaps && !compact) item.presence = { ...item.presence, null: { kind: "null" } };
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

function keysOf(rule: Plan, writer: Writer): Json | undefined {
  const key = writer.outline(rule, demanded(TEXT));
  key.presence = DEMANDED;
  if (writer.isInput) return valueSent(key);
  return key.isAsSent && isSameType(key.output, TEXT) ? key.output : undefined;
}

function recordOf(step: StepOf<"record">, writer: Writer): Container {
  const { min, max } = optionsOf<SizeOptions>(step.options);
  const item = writer.outline(step.item);
  const mayShrink = !writer.isInput && mayBeLeftOut(item);
  const json = {
    type: "object",
    propertyNames: step.key && keysOf(step.key, writer),
    additionalProperties: writer.finish(item),
    ...countBounds("Properties", mayShrink ? 0 : min, max),
  };
  return { json, nonZero: nonEmpty(json) };
}

/** A list or a record. */
export function collection(outline: Outline, step: StepOf<"list" | "record">, writer: Writer): void {
  enter(
    outline,
    writer.share(step, () => (step.kind === "list" ? listOf(step, writer) : recordOf(step, writer))),
  );
}

function branchOf(rule: Plan, writer: Writer): Json {
  const branch = writer.outline(rule);
  // Absent input never gets here.
  if (writer.isInput) branch.presence = OPTIONAL;
  return writer.finish(branch);
}

export function either(outline: Outline, step: StepOf<"either">, writer: Writer): void {
  const describe = (): Container => ({
    json: union(
      "anyOf",
      step.rules.map((rule) => branchOf(rule, writer)),
    ),
  });
  enter(outline, writer.share(step, describe));
}
