import type { Stage } from "../chain/field.js";
import type { SizeOptions } from "../chain/nesting.js";
import type { Step, StepName } from "../chain/step.js";
import type { ChoiceOptions } from "../parse/choice.js";
import { isPlainEmail } from "../parse/email.js";
import { isAbsent } from "../parse/input.js";
import { isPlainIpv4 } from "../parse/ip.js";
import { optionsOf } from "../parse/options.js";
import type { Code } from "./code.js";

/**
 * A cheap test of the variable `x` that is true only where the step would pass it on unchanged. It may be false for any
 * value, which then takes the ordinary way: so a guard can make a step faster, but decides nothing.
 */
type Guard = (step: Step, code: Code, stage: Stage) => string | undefined;

/** Past this many entries, a set is quicker. */
const MAX_COMPARED = 8;

/** `isLiteral(x)`, written out so that V8 sees the shapes of this one place. A hostile proxy makes it throw. */
export const IS_LITERAL: string = [
  'typeof x === "object" && x !== null && !Array.isArray(x)',
  // First, since it shows V8 the object's shape, after which the prototype costs nothing.
  "x[Symbol.toStringTag] === undefined",
  "(Object.getPrototypeOf(x) === Object.prototype || Object.getPrototypeOf(x) === null)",
].join(" && ");

function filledText(code: Code): string {
  const startsVisibly = "x.length > 0 && x.charCodeAt(0) > 32 && x.charCodeAt(0) < 127";
  return `typeof x === "string" && (${startsVisibly} || !${code.ref(isAbsent)}(x))`;
}

function compared(operator: string): Guard {
  return ({ first }, code) =>
    typeof first === "number" ? `Number.isFinite(x) && x ${operator} ${code.ref(first)}` : undefined;
}

const isBoolean: Guard = () => 'typeof x === "boolean"';

const GUARDS: Partial<Record<StepName, Guard>> = {
  present: (_, code) => `${filledText(code)} || typeof x === "number" || typeof x === "boolean"`,
  required: (_, code, stage) =>
    stage === "parsed"
      ? `${filledText(code)} || x === true || typeof x === "number" && x > 0`
      : `${filledText(code)} || typeof x === "boolean" || typeof x === "number" && !Number.isNaN(x)`,
  text: () => 'typeof x === "string" && x.length > 0',
  len({ first, second }, code) {
    // A code point takes up to two units.
    const shortest = Math.max(2 * Math.ceil(Number(first)) - 1, 1);
    return `typeof x === "string" && x.length >= ${code.ref(shortest)} && x.length <= ${code.ref(second || Infinity)}`;
  },
  // -0 is changed to 0.
  integer: () => "Number.isSafeInteger(x) && x !== 0",
  number: () => "Number.isFinite(x)",
  range: ({ first, second }, code) =>
    `Number.isFinite(x) && x >= ${code.ref(first)} && x <= ${code.ref(second ?? Infinity)}`,
  min: compared(">="),
  max: compared("<="),
  above: compared(">"),
  below: compared("<"),
  boolean: isBoolean,
  checkbox: isBoolean,
  include({ parser, first, second }, code) {
    if (optionsOf(second as ChoiceOptions).sanitize) return undefined;
    const unchanged = (first as unknown[]).filter(
      (entry) => entry !== undefined && parser?.(entry, first as never, second as never) === entry,
    );
    if (unchanged.length > MAX_COMPARED) return `${code.ref(new Set(unchanged))}.has(x)`;
    return unchanged.map((entry) => `x === ${code.ref(entry)}`).join(" || ");
  },
};

export function guardOf(step: Step, code: Code, stage: Stage): string | undefined {
  return GUARDS[step.name]?.(step, code, stage);
}

const CANONICAL_TESTS: Partial<Record<StepName, (text: string) => boolean>> = {
  email: isPlainEmail,
  ipv4: isPlainIpv4,
  ip: isPlainIpv4,
};

/** The guard of a parser together with the `canonical` after it. */
export function canonicalGuardOf({ name }: Step, code: Code): string | undefined {
  const test = CANONICAL_TESTS[name];
  return test && `typeof x === "string" && ${code.ref(test)}(x)`;
}

const SKIP_UNDEFINED: readonly StepName[] = [
  "must",
  "convert",
  "canonical",
  "exclude",
  "either",
  "object",
  "objectByRule",
  "nullable",
  "describe",
  "patch",
];

/** The guard of a field that was not sent: whether the step passes `undefined` on. */
export function passesUndefined({ name, parser, custom }: Step): boolean {
  if (name === "list" || name === "record") return !optionsOf<SizeOptions>(custom).min;
  return parser !== undefined || SKIP_UNDEFINED.includes(name);
}
