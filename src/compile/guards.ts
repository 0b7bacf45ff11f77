import type { Stage } from "../chain/field.js";
import type { SizeOptions } from "../chain/nesting.js";
import type { Step, StepName } from "../chain/step.js";
import type { ChoiceOptions } from "../parse/choice.js";
import { isAbsent } from "../parse/input.js";
import { optionsOf } from "../parse/options.js";
import type { Code } from "./code.js";

/**
 * A cheap test of the variable `x` that is true only where the step would pass it on unchanged. It may be false for any
 * value, which then takes the ordinary way: so a guard can make a step faster, but decides nothing.
 */
type Guard = (step: Step, code: Code, stage: Stage) => string | undefined;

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
      : `${filledText(code)} || typeof x === "boolean" || typeof x === "number" && x === x`,
  text: () => 'typeof x === "string" && x.length > 0',
  len({ first, second }, code) {
    // A code point takes up to two units.
    const shortest = Math.max(2 * Math.ceil(first as number) - 1, 1);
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
      (entry) => parser?.(entry, first as never, second as never) === entry,
    );
    return `x !== undefined && ${code.ref(unchanged)}.includes(x)`;
  },
};

export function guardOf(step: Step, code: Code, stage: Stage): string | undefined {
  return GUARDS[step.name]?.(step, code, stage);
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
