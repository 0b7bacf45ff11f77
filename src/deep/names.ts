import { kindOf } from "../base/kind.js";
import { copyIssue, type Issue, isCustom, isTemplateAt, markTemplates, wordingOf } from "../errors/issue.js";
import { joinKeys, type Path, type Segment, toSegment } from "../errors/path.js";
import type { MessageCode } from "../messages/types.js";
import { word } from "../messages/wording.js";
import { helperMessage, isHelperCode } from "./messages.js";

const TEMPLATE = /\{\{ *([\p{ID_Continue}$]+) *\}\}/gu;

/** Gives the name that a property has in errors. `"-"` or `""` skips the property and all below it. */
export type FieldName = (property: string, owner: object) => string;

/** Makes a key from the path of an object and one of its fields, which is `""` for an error of the object itself. */
export type FieldJoin = (path: Path, field: string) => string;

/** Looks a property up in the `static fieldNames` of its owner's class, and then of the classes above that. */
export function defaultFieldName(property: string, owner: object): string {
  // Through the prototype, since JSON can have a key named `constructor`.
  for (let type = Object.getPrototypeOf(owner)?.constructor; type?.fieldNames; type = Object.getPrototypeOf(type)) {
    if (Object.hasOwn(type.fieldNames, property)) return type.fieldNames[property];
  }
  return property;
}

/** Joins with dots: `books.0.title`. */
export function defaultFieldJoin(path: Path, field: string): string {
  return (field ? [...path, field] : path).join(".");
}

/** Joins as a `Validator` does: `books[0].title`. */
export function bracketFieldJoin(path: Path, field: string): string {
  return [...path, field]
    .map((segment) => (typeof toSegment(String(segment)) === "number" ? `[${segment}]` : String(segment)))
    .reduce(joinKeys);
}

/** A property's converted name, or `undefined` where it is skipped. */
export function nameOf(property: string, owner: object, fieldName: FieldName): string | undefined {
  const name = fieldName(property, owner);
  // A key that really is "-" or "" was not skipped by anyone.
  return name !== property && (name === "-" || name === "") ? undefined : name;
}

export function isObject(value: unknown): value is Record<Segment, unknown> {
  return typeof value === "object" && value !== null;
}

/** Converts a path, and gives the values on the way. It ends before a skipped property, so that no error is lost. */
function follow(path: Path, owner: object, fieldName: FieldName): { path: Segment[]; values: unknown[] } {
  const renamed: Segment[] = [];
  const values: unknown[] = [owner];
  for (const segment of path) {
    const holder = values.at(-1);
    const isMap = kindOf(holder) === "Map";
    const isProperty = isObject(holder) && !isMap && typeof segment === "string";
    const name = isProperty ? nameOf(segment, holder, fieldName) : segment;
    if (name === undefined) break;
    renamed.push(name);
    values.push(isMap ? (holder as Map<unknown, unknown>).get(segment) : isObject(holder) && holder[segment]);
  }
  return { path: renamed, values };
}

/** The issue with every property name converted: in its path, its helper's params and its `{{templates}}`. */
export function rename(issue: Issue, owner: object, fieldName: FieldName): Issue {
  const { path, values } = follow(issue.path, owner, fieldName);
  const nameIn = (holder: unknown, property: string): string =>
    nameOf(property, isObject(holder) ? holder : owner, fieldName) ?? property;

  if (isCustom(issue)) {
    const message = issue.message.replace(TEMPLATE, (text, property, offset) =>
      isTemplateAt(issue, offset) ? nameIn(owner, property) : text,
    );
    // None is left, should an outer `validate` be given this issue.
    return markTemplates(copyIssue(issue, { path, message }), []);
  }
  const { fields, other } = issue.params as { fields?: string[]; other?: string };
  // The params of a programmer's own code may have these names too.
  if (!isHelperCode(issue.code) || (!fields && other === undefined)) return copyIssue(issue, { path });
  const params = fields
    ? { ...issue.params, fields: fields.map((field) => nameIn(values[issue.path.length], field)) }
    : { ...issue.params, other: nameIn(values[issue.path.length - 1], other as string) };
  const wording = wordingOf(issue) ?? helperMessage(issue.code as MessageCode);
  return copyIssue(issue, { path, params, message: word(wording, params) });
}
