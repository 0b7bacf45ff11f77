import { MAX_DEPTH } from "../base/limits.js";
import { setOwn } from "../base/objects.js";
import type { ListOptions, ReadItems } from "../chain/list.js";
import { leaveList, refuseItem } from "../chain/list.js";
import { parseItems } from "../chain/list-items.js";
import { givesValue } from "../chain/nesting.js";
import { skipsBlank } from "../chain/object.js";
import type { Plan } from "../chain/plan.js";
import type { Scope } from "../chain/scope.js";
import type { StepOf } from "../chain/step.js";
import { leavesInput } from "../chain/step.js";
import { hasSeparator, placeOfItem, placeOfProperty } from "../errors/path.js";
import { Failure, REQUIRED } from "../parse/failure.js";
import { optionsOf } from "../parse/options.js";
import { lacksValue } from "../parse/presence.js";
import type { NamedRule } from "../schema/object-body.js";
import { ObjectBody, readField } from "../schema/object-body.js";
import type { Code } from "./code.js";
import { IS_LITERAL } from "./guards.js";
import type { Site } from "./rule-code.js";
import { RuleCode } from "./rule-code.js";

// V8 does not optimise a function of many more, and objects that share others could double the code at each level.
const MAX_INLINED_FIELDS = 40;

/** Any failure inside a nested object fails the scope that holds it. Gives whether there was one. */
function passFailureUp(inner: Scope, outer: Scope): boolean {
  const reason = inner.reason();
  outer.failure ??= reason;
  return reason !== undefined;
}

/** Whether each item counts by its value alone. A blank row that is skipped tells only its field so. */
function hasPlainItems({ item }: StepOf<"list">): boolean {
  return typeof item !== "function" && item.known?.steps.some(({ options }) => skipsBlank(options)) === false;
}

/** Writes the objects and lists of one generated function in place. It is given a `scope`, and its input in `x`. */
export class NestedCode {
  private inlinedFields = 0;

  constructor(private readonly code: Code) {
    code.add("const { context } = scope;", `const room = scope.holdsTooDeep ? -1 : ${MAX_DEPTH} - scope.depth;`);
  }

  writeRule(rule: Plan, site: Site): void {
    new RuleCode(this.code, site, rule).write((rule, index) => this.writeNested(rule, index));
  }

  /** Replaces the object literal in `x` with its value. */
  writeFields(fields: readonly NamedRule[], scope: string, depth: number): void {
    const { code } = this;
    const source = code.identifier("source");
    code.add(`const ${source} = x;`);
    const variables = fields.map((field) => {
      const [key, variable] = [JSON.stringify(field.name), code.identifier("value")];
      this.writeField(field, source, { scope, name: key, locate: placeOfProperty, depth });
      code.add(`const ${variable} = x;`);
      return { key, variable };
    });

    const allThere = variables.map(({ variable }) => `${variable} !== undefined`).join(" && ") || "true";
    // Written plainly, the key `__proto__` would set the prototype.
    const entries = variables.map(({ key, variable }) => `${key === '"__proto__"' ? `[${key}]` : key}: ${variable}`);
    code.add(`if (${allThere}) x = { ${entries.join(", ")} };`, "else {", "x = {};");
    for (const { key, variable } of variables) {
      // Tested at each run, since `Object.prototype` may gain a setter or a read-only name after this is compiled.
      const set = `if (${key} in Object.prototype) ${code.call(setOwn, "x", key, variable)}; else x[${key}] = ${variable};`;
      code.add(`if (${variable} !== undefined) { ${set} }`);
    }
    code.add("}");
  }

  private writeField(field: NamedRule, source: string, site: Site): void {
    const { code } = this;
    const ordinary = `x = ${code.call(readField, source, site.scope, code.ref(field))};`;
    if (hasSeparator(field.name)) {
      code.add(ordinary);
      return;
    }
    const label = code.identifier("field");
    code.add(
      `${label}: {`,
      `if (${site.name} in Object.prototype) { ${ordinary} break ${label}; }`,
      `try { x = ${source}[${site.name}]; } catch { ${ordinary} break ${label}; }`,
    );
    this.writeRule(field.rule, site);
    code.add("}");
  }

  /** An object or a list, with any step before it that demands one: one test of the value serves both. */
  private writeNested(rule: RuleCode, start: number): number {
    const { code, site, steps } = rule;
    const demand = steps[start]?.kind;
    const index = demand === "present" || demand === "required" ? start + 1 : start;
    const step = steps[index];

    // Most have no error, so their scope is entered only when something needs it.
    const inner = code.identifier("scope");
    const scope = `(${inner} ??= ${site.scope}.enter(${code.ref(site.locate)}, ${site.name}))`;
    const enterIf = (test: string): void => {
      const fits = code.identifier("fits");
      code.add(`let ${inner}, ${fits} = false;`);
      code.add(`try { ${fits} = room >= ${site.depth} && !context.hasTooDeep && ${test}; } catch {}`);
      code.add(`if (!${fits}) ${rule.handOverBefore(start)}`);
    };

    if (
      step?.kind === "object" &&
      demand !== "required" &&
      step.body instanceof ObjectBody &&
      !skipsBlank(step.options)
    ) {
      enterIf(IS_LITERAL);
      this.writeObject(step.body, scope, site.depth + 1);
      code.add(
        `if (${inner} && ${code.call(passFailureUp, inner, site.scope)}) { x = undefined; break ${rule.label}; }`,
      );
    } else if (step?.kind === "list" && hasPlainItems(step)) {
      const isFilled = steps[start]?.isExact
        ? "x.length > 0"
        : `!${code.call(lacksValue, "x", code.ref({ allowZero: steps.slice(0, start).every(leavesInput) }))}`;
      enterIf(demand === "required" ? `Array.isArray(x) && ${isFilled}` : "Array.isArray(x)");
      this.writeList(rule, index, inner, scope);
    } else {
      return 0;
    }
    return index - start + 1;
  }

  private writeObject(body: ObjectBody, scope: string, depth: number): void {
    const { fields, isStrict, refinements } = body.spec;
    if (isStrict || refinements.length || this.inlinedFields + fields.length > MAX_INLINED_FIELDS) {
      this.code.add(`x = ${this.code.ref(body)}.read(x, ${scope});`);
    } else {
      this.inlinedFields += fields.length;
      this.writeFields(body.fields, scope, depth);
    }
  }

  private writeList(rule: RuleCode, index: number, inner: string, scope: string): void {
    const { code, site } = rule;
    const step = rule.steps[index] as StepOf<"list">;
    const options = optionsOf<ListOptions>(step.options);
    const [items, position, count, item] = ["items", "position", "count", "item"].map((stem) => code.identifier(stem));
    code.add(
      `const ${items} = ${code.call(parseItems, "x", code.ref(step))};`,
      `if (${items} === undefined || ${items} instanceof ${code.ref(Failure)}) ${rule.handOverBefore(index)}`,
      `let ${count} = 0;`,
      `for (let ${position} = 0; ${position} < ${items}.values.length && !context.full; ${position}++) {`,
      `const ${item} = x = ${items}.values[${position}];`,
    );
    const name = `(${items}.indices?.[${position}] ?? ${position})`;
    if (step.isExact) code.add("const errorsBefore = context.total;");
    this.writeRule(step.item as Plan, { scope, name, locate: placeOfItem, depth: site.depth + 1 });
    if (step.isExact) {
      code.add(
        `if (x === undefined && context.total === errorsBefore) ${code.call(refuseItem, scope, name, code.ref(REQUIRED))};`,
      );
    }
    code.add(
      `${items}.values[${position}] = x;`,
      `if (${code.call(givesValue, code.ref(step), `${item}`, "x")}) ${count}++;`,
      "}",
    );

    const finish = rule.handOver<ReadItems>(index, `{ inner: ${scope}, ...${items}, count: ${count} }`, (field, read) =>
      leaveList(field, step, read),
    );
    const isWhole = `!${inner} && !${items}.indices && !context.full && ${count} === ${items}.values.length && ${count} > 0`;
    code.add(options.compact || options.unique ? finish : `if (!(${isWhole})) ${finish}`, `x = ${items}.values;`);
  }
}
