import { setOwn } from "../base/objects.js";
import { hasSeparator, type Locate, placeOfProperty, type Segment } from "../errors/path.js";
import type { Scope } from "../errors/scope.js";
import { failUnreadable, type NamedRule, readField } from "../schema/fields.js";
import { Code } from "./code.js";
import { type NestedReader, RuleCode } from "./rule-code.js";

/**
 * Reads the fields of an object literal. It is given either the object's `scope`, or what it takes to enter one:
 * most nested objects have no error, and so never need theirs. Such an object gives `undefined` where it fails.
 */
export type LiteralReader = (
  source: Record<string, unknown>,
  scope: Scope | undefined,
  outer?: Scope,
  locate?: Locate,
  name?: Segment,
) => Record<string, unknown> | undefined;

const SCOPE = "(scope ??= outer.enter(locate, name))";

/** Any failure inside a nested object fails the scope that holds it. */
function hasFailed(inner: Scope, outer: Scope): boolean {
  const reason = inner.reason();
  outer.failure ??= reason;
  return reason !== undefined;
}

function writeField(code: Code, field: NamedRule, nestedReader: NestedReader): void {
  const name = JSON.stringify(field.name);
  const ordinary = `x = ${code.ref(readField)}(source, ${SCOPE}, ${code.ref(field)});`;
  if (hasSeparator(field.name)) {
    code.add(ordinary);
    return;
  }
  code.add(
    `field: { if (${name} in Object.prototype) { ${ordinary} break field; }`,
    `try { x = source[${name}]; } catch { x = ${code.ref(failUnreadable)}(${SCOPE}, ${name}); break field; }`,
  );
  new RuleCode(code, { scope: SCOPE, name, locate: placeOfProperty }, nestedReader).write(field.steps);
  code.add("}");
}

function writeResult(code: Code, names: readonly string[]): void {
  const values = names.map((name, index) => ({ name, key: JSON.stringify(name), variable: `value${index}` }));
  const allThere = values.map(({ variable }) => `${variable} !== undefined`).join(" && ");
  // Written plainly, the key `__proto__` would set the prototype.
  const literal = values.map(({ name, key, variable }) => `${name === "__proto__" ? `[${key}]` : key}: ${variable}`);
  code.add(`if (${allThere || "true"}) return { ${literal.join(", ")} };`, "const result = {};");
  for (const { name, key, variable } of values) {
    const set =
      name in Object.prototype ? `${code.ref(setOwn)}(result, ${key}, ${variable})` : `result[${key}] = ${variable}`;
    code.add(`if (${variable} !== undefined) ${set};`);
  }
  code.add("return result;");
}

export function literalReader(fields: readonly NamedRule[], nestedReader: NestedReader): LiteralReader | undefined {
  const code = new Code();
  code.add("let x;");
  fields.forEach((field, index) => {
    writeField(code, field, nestedReader);
    code.add(`const value${index} = x;`);
  });
  code.add(`if (outer !== undefined && scope !== undefined && ${code.ref(hasFailed)}(scope, outer)) return undefined;`);
  writeResult(
    code,
    fields.map(({ name }) => name),
  );
  return code.build("source, scope, outer, locate, name");
}
