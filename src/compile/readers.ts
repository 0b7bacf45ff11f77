import { setOwn } from "../base/objects.js";
import type { ItemReader } from "../chain/list.js";
import { givesValue } from "../chain/nesting.js";
import type { Step } from "../chain/step.js";
import { placeOfItem } from "../errors/path.js";
import { type FieldsReader, fieldsReader, type NamedRule } from "../schema/fields.js";
import type { ObjectBody } from "../schema/object-body.js";
import { Code } from "./code.js";
import { IS_LITERAL } from "./guards.js";
import { type FieldsOf, ObjectCode } from "./object-code.js";
import { RuleCode } from "./rule-code.js";

// The generated functions. Where the runtime forbids them, the ordinary code stays in their place.

// Each field takes room on the stack. With a few hundred, input that is nested to the limit would overflow it.
const MAX_FIELDS_IN_FUNCTION = 64;

/** @param ordinary Reads what is no object literal, such as a form. */
function generateGroup(fields: readonly NamedRule[], fieldsOf: FieldsOf, ordinary: FieldsReader): FieldsReader {
  const code = new Code();
  code.add("let isLiteral = false;", `try { isLiteral = ${IS_LITERAL}; } catch {}`);
  code.add(`if (!isLiteral) return ${code.ref(ordinary)}(x, scope);`);
  new ObjectCode(code, fieldsOf).write(fields, "scope");
  code.add("return x;");
  return code.build<FieldsReader>("x, scope") ?? ordinary;
}

/** @param fields Those of the body, with their steps compiled. */
export function generateFields(
  { plan, readFields }: ObjectBody,
  fields: readonly NamedRule[],
  fieldsOf: FieldsOf,
): FieldsReader {
  if (fields.length <= MAX_FIELDS_IN_FUNCTION) return generateGroup(fields, fieldsOf, readFields);
  const groups: FieldsReader[] = [];
  for (let start = 0; start < fields.length; start += MAX_FIELDS_IN_FUNCTION) {
    const end = start + MAX_FIELDS_IN_FUNCTION;
    groups.push(generateGroup(fields.slice(start, end), fieldsOf, fieldsReader(plan.fields.slice(start, end))));
  }
  return (source, scope) => {
    const values: Record<string, unknown> = {};
    for (const readGroup of groups) {
      for (const [name, value] of Object.entries(readGroup(source, scope))) setOwn(values, name, value);
    }
    return values;
  };
}

function writeItem(code: Code, steps: readonly Step[], fieldsOf: FieldsOf): void {
  const site = { scope: "scope", name: "index", locate: placeOfItem };
  new RuleCode(code, site, new ObjectCode(code, fieldsOf).inliner).write(steps);
}

export function generateItem(steps: readonly Step[], fieldsOf: FieldsOf): ItemReader["read"] | undefined {
  const code = new Code();
  writeItem(code, steps, fieldsOf);
  code.add("return x;");
  return code.build("scope, index, x");
}

/** The loop of a list, with its item written in place. */
export function generateItems(steps: readonly Step[], fieldsOf: FieldsOf): ItemReader["readAll"] {
  const code = new Code();
  code.add(
    "const { values, indices } = items;",
    "const { tally } = scope;",
    "let count = 0;",
    "for (let position = 0; position < values.length && !tally.full; position++) {",
    "const index = indices === undefined ? position : indices[position];",
    "const item = values[position];",
    "let x = item;",
  );
  writeItem(code, steps, fieldsOf);
  code.add("values[position] = x;", `if (${code.ref(givesValue)}(item, x)) count++;`, "}", "return count;");
  return code.build("items, scope");
}
