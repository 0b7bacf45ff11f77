import { setOwn } from "../base/objects.js";
import type { Step } from "../chain/step.js";
import { hasSeparator, placeOfProperty } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import { failUnreadable, type NamedRule, readField } from "../schema/fields.js";
import type { Code } from "./code.js";
import { type Inliner, RuleCode, type Site } from "./rule-code.js";

/** The fields of the object that a step enters, where there is nothing more to it than those. */
export type FieldsOf = (step: Step) => readonly NamedRule[] | undefined;

// V8 does not optimise a function of many more, and objects that share others could double the code at each level.
const MAX_INLINED_FIELDS = 40;

/** Any failure inside a nested object fails the scope that holds it. Gives whether there was one. */
function passFailureUp(inner: Scope, outer: Scope): boolean {
  const reason = inner.reason();
  outer.failure ??= reason;
  return reason !== undefined;
}

/** Writes the objects of one generated function, with their names and their result spelt out. */
export class ObjectCode {
  private inlinedFields = 0;

  constructor(
    private readonly code: Code,
    private readonly fieldsOf: FieldsOf,
  ) {}

  /** Replaces the object literal in the variable `x` with its value. */
  write(fields: readonly NamedRule[], scope: string): void {
    const { code } = this;
    const source = code.identifier("source");
    code.add(`const ${source} = x;`);
    const variables = fields.map((field) => {
      const variable = code.identifier("value");
      this.writeField(field, source, scope);
      code.add(`const ${variable} = x;`);
      return { name: field.name, key: JSON.stringify(field.name), variable };
    });

    const allThere = variables.map(({ variable }) => `${variable} !== undefined`).join(" && ") || "true";
    // Written plainly, the key `__proto__` would set the prototype.
    const entries = variables.map(
      ({ name, key, variable }) => `${name === "__proto__" ? `[${key}]` : key}: ${variable}`,
    );
    code.add(`if (${allThere}) x = { ${entries.join(", ")} };`, "else {", "x = {};");
    for (const { key, variable } of variables) {
      code.add(
        `if (${variable} !== undefined) {`,
        // Tested at each run, since `Object.prototype` may gain a setter or a read-only name after this is compiled.
        `if (${key} in Object.prototype) ${code.ref(setOwn)}(x, ${key}, ${variable});`,
        `else x[${key}] = ${variable};`,
        "}",
      );
    }
    code.add("}");
  }

  readonly inliner: Inliner = (step, site) => {
    const fields = this.fieldsOf(step);
    if (!fields || this.inlinedFields + fields.length > MAX_INLINED_FIELDS) return undefined;
    this.inlinedFields += fields.length;
    return () => this.writeNested(fields, site);
  };

  /** Most nested objects have no error, so their scope is entered only when something needs it. */
  private writeNested(fields: readonly NamedRule[], outer: Site): void {
    const { code } = this;
    const inner = code.identifier("scope");
    code.add(`let ${inner};`);
    this.write(fields, `(${inner} ??= ${outer.scope}.enter(${code.ref(outer.locate)}, ${outer.name}))`);
    code.add(`if (${inner} !== undefined && ${code.ref(passFailureUp)}(${inner}, ${outer.scope})) x = undefined;`);
  }

  private writeField(field: NamedRule, source: string, scope: string): void {
    const { code } = this;
    const name = JSON.stringify(field.name);
    const ordinary = `x = ${code.ref(readField)}(${source}, ${scope}, ${code.ref(field)});`;
    if (hasSeparator(field.name)) {
      code.add(ordinary);
      return;
    }
    const label = code.identifier("field");
    code.add(
      `${label}: {`,
      `if (${name} in Object.prototype) { ${ordinary} break ${label}; }`,
      `try { x = ${source}[${name}]; } catch { x = ${code.ref(failUnreadable)}(${scope}, ${name}); break ${label}; }`,
    );
    new RuleCode(code, { scope, name, locate: placeOfProperty }, this.inliner).write(field.steps);
    code.add("}");
  }
}
