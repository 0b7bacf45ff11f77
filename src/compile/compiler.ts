import { type ItemReader, RuleItem } from "../chain/list.js";
import { type Marked, STEPS } from "../chain/marks.js";
import type { Body } from "../chain/object.js";
import { Step } from "../chain/step.js";
import { placeOfItem } from "../errors/path.js";
import { type FieldsReader, isLiteral } from "../schema/fields.js";
import { Lazy } from "../schema/lazy.js";
import { ObjectBody } from "../schema/object-body.js";
import { VariantBody } from "../schema/variant.js";
import { Code } from "./code.js";
import { type LiteralReader, literalReader } from "./object-code.js";
import { RuleCode } from "./rule-code.js";

/**
 * Copies a schema with generated code for the fields of each object and the item of each list. Lists, records, unions,
 * `strict` and `refine` keep their ordinary code, and call into it.
 */
export class Compiler {
  /** Each part is compiled once, however often it is used, and so a schema that refers to itself ends. */
  private readonly copies = new WeakMap<object, unknown>();
  private readonly literalReaders = new WeakMap<Body, LiteralReader>();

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
      const { plan, readFields } = body;
      const fields = plan.fields.map(({ name, steps }) => ({ name, steps: this.steps(steps) }));
      const read = literalReader(fields, this.nestedReader);
      if (!read) return body;
      const readAny: FieldsReader = (source, scope) =>
        (isLiteral(source) && read(source, scope)) || readFields(source, scope);
      const copy = new ObjectBody(plan, readAny);
      if (!plan.isStrict && !plan.refinements.length) this.literalReaders.set(copy, read);
      return copy;
    });
  }

  private readonly nestedReader = ({ name, first }: Step): LiteralReader | undefined =>
    name === "object" ? this.literalReaders.get(first as Body) : undefined;

  private argumentOf({ name, first }: Step): unknown {
    switch (name) {
      case "use":
      case "patch":
      case "objectByRule":
        return this.steps(first as Step[]);
      case "either":
        return (first as Step[][]).map((steps) => this.steps(steps));
      case "object":
        return this.body(first as Body);
      case "list":
      case "record":
        return this.item(first as ItemReader);
      case "lazy":
        return this.lazy(first as Lazy);
      default:
        return first;
    }
  }

  private item(item: ItemReader): ItemReader {
    if (!(item instanceof RuleItem)) return item;
    return this.once(item, () => {
      const code = new Code();
      const site = { scope: "scope", name: "index", locate: placeOfItem };
      new RuleCode(code, site, this.nestedReader).write(this.steps(item.steps));
      code.add("return x;");
      const read = code.build<ItemReader["read"]>("scope, index, x");
      return read ? Object.assign(new RuleItem(item.steps), { read }) : item;
    });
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
