import { misuse } from "../base/misuse.js";
import type { Body } from "../chain/object.js";
import type { Plan } from "../chain/plan.js";
import { notesOf, rule } from "../chain/rule.js";
import type { Scope } from "../chain/scope.js";
import type { Keywords } from "../chain/step.js";
import { BODY, PLAN, type Symbols } from "../chain/symbols.js";
import type { Source } from "../source/source.js";
import { declareBody } from "./declared.js";
import { assertRules } from "./object.js";
import { ObjectBody, readField } from "./object-body.js";
import type { DeclaredSchema, Infer, InferInput, Schema } from "./types.js";

/** The schema of an object that answers at once. */
type Member = Schema<object> & { refineAsync(refine: never): unknown };

/** One flat object of the tag and the fields of `T`. */
type Tagged<Tag extends string, Name, T> = { [K in Tag]: Name extends number ? `${Name}` : Name } & T extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never;

type VariantValue<Tag extends string, Members extends Record<string, Member>> = Members extends unknown
  ? { [Name in keyof Members]: Tagged<Tag, Name, Infer<Members[Name]>> }[keyof Members]
  : never;

type VariantInput<Tag extends string, Members extends Record<string, Member>> = Members extends unknown
  ? { [Name in keyof Members]: Tagged<Tag, Name, InferInput<Members[Name]>> }[keyof Members]
  : never;

/** Reads an object by the member that its tag names. */
export class VariantBody implements Body {
  private readonly tagRule: Plan;

  constructor(
    readonly tag: string,
    readonly members: ReadonlyMap<string, ObjectBody>,
    readonly notes: Keywords,
  ) {
    this.tagRule = rule.required().include([...members.keys()])[PLAN];
  }

  read(source: Source, scope: Scope): unknown {
    const name = readField(source, scope, { name: this.tag, rule: this.tagRule }) as string;
    const member = this.members.get(name);
    return member && { [this.tag]: name, ...member.read(source, scope) };
  }
}

function memberOf(name: string, schema: unknown, tag: string): ObjectBody {
  const body = (schema as Symbols | undefined)?.[BODY];
  if (!(body instanceof ObjectBody)) {
    misuse(`the member "${name}" must be a schema({ … }) that answers at once, from the same copy of the package`);
  }
  if (body.spec.fields.some((field) => field.name === tag)) {
    misuse(`the member "${name}" must not name the tag "${tag}", which variant() reads`);
  }
  return new ObjectBody({ ...body.spec, tag }, body.fields, body.readFields);
}

function variantSchema(body: VariantBody): object {
  return {
    ...declareBody(body),
    describe: (text: string, keywords?: Keywords) =>
      variantSchema(new VariantBody(body.tag, body.members, { ...body.notes, ...notesOf(text, keywords) })),
  };
}

/**
 * The schema of a tagged union. It reads the tag, then the member of that name, and puts the tag in the value.
 *
 * @example
 * const Payment = variant("type", { card: Card, bank: Bank });
 */
export function variant<Tag extends string, Members extends Record<string, Member>>(
  tag: Tag,
  members: Members,
): DeclaredSchema<VariantValue<Tag, Members>, VariantInput<Tag, Members>>;
export function variant(tag: string, members: unknown): object {
  const due = "variant() takes the name of the tag, and an object of one or more schemas";
  assertRules(members, due);
  const entries = Object.entries(members);
  if (typeof tag !== "string" || !entries.length) misuse(due);
  const bodies = new Map(entries.map(([name, schema]) => [name, memberOf(name, schema, tag)]));
  return variantSchema(new VariantBody(tag, bodies, {}));
}
