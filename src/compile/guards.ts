import type { Stage } from "../chain/field.js";
import type { StepOf, ValueStep } from "../chain/step.js";
import type { ChoiceOptions } from "../parse/choice.js";
import { isPlainEmail } from "../parse/email.js";
import { isAbsent } from "../parse/input.js";
import { isPlainIpv4 } from "../parse/ip.js";
import { isPlainLine, isPlainMultiline } from "../parse/lines.js";
import { optionsOf } from "../parse/options.js";
import { isPlainUuid } from "../parse/uuid.js";
import type { Code } from "./code.js";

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

/** A test that `x` is surely not absent. */
export function isFilled(code: Code): string {
  return `${filledText(code)} || typeof x === "number" || typeof x === "boolean"`;
}

const OPERATORS = { min: ">=", max: "<=", above: ">", below: "<" };

function includeGuard({ parse, choices, options }: StepOf<"include">, code: Code): string | undefined {
  if (optionsOf<ChoiceOptions>(options).sanitize) return undefined;
  // -0 is equal to 0, and may be changed to it.
  const unchanged = choices.filter((choice) => choice !== 0 && parse(choice, options) === choice);
  if (unchanged.length > MAX_COMPARED) return `${code.ref(new Set(unchanged))}.has(x)`;
  return unchanged.map((choice) => `x === ${code.ref(choice)}`).join(" || ");
}

/**
 * A cheap test of the variable `x` that is true only where the step would pass it on unchanged. It may be false for any
 * value, which then takes the ordinary way: so a guard can make a step faster, but decides nothing.
 */
export function guardOf(step: ValueStep, code: Code, stage: Stage): string | undefined {
  switch (step.kind) {
    case "present":
      return isFilled(code);
    case "required":
      return stage === "parsed"
        ? `${filledText(code)} || x === true || typeof x === "number" && x > 0`
        : `${filledText(code)} || typeof x === "boolean" || typeof x === "number" && !Number.isNaN(x)`;
    case "text":
      return 'typeof x === "string" && x.length > 0';
    case "line":
      return code.call(isPlainLine, "x");
    case "multiline":
      return code.call(isPlainMultiline, "x");
    case "uuid":
      return code.call(isPlainUuid, "x");
    case "len": {
      // A code point takes up to two units.
      const shortest = Math.max(2 * Math.ceil(Number(step.min)) - 1, 1);
      return `typeof x === "string" && x.length >= ${code.ref(shortest)} && x.length <= ${code.ref(step.max || Infinity)}`;
    }
    case "integer":
      // -0 is changed to 0.
      return "Number.isSafeInteger(x) && x !== 0";
    case "number":
      return "Number.isFinite(x)";
    case "range":
      return `Number.isFinite(x) && x >= ${code.ref(step.min)} && x <= ${code.ref(step.max ?? Infinity)}`;
    case "min":
    case "max":
    case "above":
    case "below":
      if (typeof step.bound !== "number") return undefined;
      return `Number.isFinite(x) && x ${OPERATORS[step.kind]} ${code.ref(step.bound)}`;
    case "boolean":
    case "checkbox":
      return 'typeof x === "boolean"';
    case "include":
      return includeGuard(step, code);
    default:
      return undefined;
  }
}

/** The guard of a parser together with the `canonical` after it. */
export function canonicalGuardOf({ kind }: ValueStep, code: Code): string | undefined {
  if (kind !== "email" && kind !== "ipv4" && kind !== "ip") return undefined;
  return `typeof x === "string" && ${code.call(kind === "email" ? isPlainEmail : isPlainIpv4, "x")}`;
}
