import { type ItemReader, RuleItem } from "../chain/list.js";
import { type Marked, STEPS } from "../chain/marks.js";
import type { Body } from "../chain/object.js";
import { Step } from "../chain/step.js";
import type { NamedRule } from "../schema/fields.js";
import { Lazy } from "../schema/lazy.js";
import { ObjectBody } from "../schema/object-body.js";
import { VariantBody } from "../schema/variant.js";
import type { FieldsOf } from "./object-code.js";
import { generateFields, generateItem, generateItems } from "./readers.js";

/**
 * Copies a schema with generated code for the fields of each object, the loop of each list and the item of each record.
 * All else, such as unions, `strict` and `refine`, keeps its ordinary code, and calls into it.
 */
export class Compiler {
  /** Each part is compiled once, however often it is used, and so a schema that refers to itself ends. */
  private readonly copies = new WeakMap<object, unknown>();
  /** The compiled fields of each object that is neither strict nor refined. */
  private readonly plainFields = new WeakMap<Body, readonly NamedRule[]>();

  steps(steps: readonly Step[]): readonly Step[] {
    return this.once(steps, () =>
      steps.map(
        (step) => new Step(step.name, step.parser, step.action, step.custom, this.argumentOf(step), step.second),
      ),
    );
  }

  body(body: Body): Body {
    if (body instanceof ObjectBody) return this.objectBody(body);
    if (!(body instanceof VariantBody)) return body;
    return this.once(body, () => {
      const members = [...body.members].map(([name, member]) => [name, this.objectBody(member)] as const);
      return new VariantBody(body.tag, new Map(members), body.notes);
    });
  }

  objectBody(body: ObjectBody): ObjectBody {
    return this.once(body, () => {
      const { plan } = body;
      const fields = plan.fields.map(({ name, steps }) => ({ name, steps: this.steps(steps) }));
      const copy = new ObjectBody(plan, generateFields(body, fields, this.fieldsOf));
      if (!plan.isStrict && !plan.refinements.length) this.plainFields.set(copy, fields);
      return copy;
    });
  }

  private readonly fieldsOf: FieldsOf = ({ name, first }) =>
    name === "object" ? this.plainFields.get(first as Body) : undefined;

  private argumentOf({ name, first }: Step): unknown {
    switch (name) {
      case "use":
      case "patch":
      case "objectByRule":
        return this.steps(first as Step[]);
      case "either":
        return this.alternatives(first as Step[][]);
      case "object":
        return this.body(first as Body);
      case "list":
        return this.item(first as ItemReader, (steps) => ({ readAll: generateItems(steps, this.fieldsOf) }));
      case "record":
        return this.item(first as ItemReader, (steps) => {
          const read = generateItem(steps, this.fieldsOf);
          return read ? { read } : {};
        });
      case "lazy":
        return this.lazy(first as Lazy);
      default:
        return first;
    }
  }

  /** `either` knows by this very array that a recursive rule has come back to it. */
  private alternatives(alternatives: readonly Step[][]): readonly (readonly Step[])[] {
    return this.once(alternatives, () => alternatives.map((steps) => this.steps(steps)));
  }

  private item(item: ItemReader, generate: (steps: readonly Step[]) => Partial<ItemReader>): ItemReader {
    if (!(item instanceof RuleItem)) return item;
    return this.once(item, () => Object.assign(new RuleItem(item.steps), generate(this.steps(item.steps))));
  }

  /** What it stands for may not exist yet, and so is compiled when it is first needed. */
  private lazy(lazy: Lazy): Lazy {
    return this.once(lazy, () => new Lazy((): Marked => ({ [STEPS]: this.steps(lazy.steps()) })));
  }

  private once<T>(original: object, copy: () => T): T {
    if (!this.copies.has(original)) this.copies.set(original, copy());
    return this.copies.get(original) as T;
  }
}
