import { parseCanonical } from "../chain/custom.js";
import type { Field } from "../chain/field.js";
import { nullStep } from "../chain/rule-steps.js";
import { flatten, runSteps, type Step, type StepName } from "../chain/step.js";
import type { Locate } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { isAbsent } from "../parse/input.js";
import { wasSent } from "../parse/presence.js";
import { rootScope } from "../validator/validator.js";
import type { Code } from "./code.js";
import { guardOf, passesUndefined } from "./guards.js";
import { afterParser, beforeSteps, type Handover } from "./handover.js";

/** Where a rule runs, as expressions of the generated code. */
export interface Site {
  readonly scope: string;
  readonly name: string;
  readonly locate: Locate;
}

/** Gives the generated function of the object that a step enters, where it can be called directly. */
export type NestedReader = (step: Step) => unknown;

/** These change what an absent value means, and do nothing to one that is there. */
const SETTINGS: readonly StepName[] = ["default", "nullable", "describe"];

/**
 * Writes a rule as statements that replace the input in the variable `x` with its value. They follow the steps as far
 * as guards, parsers and plain objects lead, and hand anything else over to the chain.
 */
export class RuleCode {
  /** A field whose value passes every step, to learn what state a real one would be in. */
  private readonly model: Field;

  constructor(
    private readonly code: Code,
    private readonly site: Site,
    private readonly nestedReader: NestedReader,
  ) {
    this.model = rootScope(undefined).field(site.locate, "", true);
  }

  write(rule: readonly Step[]): void {
    const steps = flatten(rule);
    this.code.add(steps.every(passesUndefined) ? "rule: if (x !== undefined) {" : "rule: {", "const input = x;");
    this.writeSteps(this.openPatch(steps));
    this.code.add("}");
  }

  /** For a value that was sent, a patch is its rule, with `null` where that gives no value. */
  private openPatch(steps: readonly Step[]): readonly Step[] {
    const [first, ...rest] = steps;
    if (first?.name !== "patch") return steps;
    this.code.add(`if (!${this.code.ref(wasSent)}(x)) ${this.handOver(beforeSteps(this.model, steps))}`);
    return [...flatten(first.first as Step[]), nullStep(), ...rest];
  }

  private writeSteps(steps: readonly Step[]): void {
    let done = 0;
    while (done < steps.length) {
      const written = this.writeNext(steps.slice(done));
      if (!written) break;
      done += written;
    }
    // A value that nothing has parsed may yet be absent.
    if (done < steps.length || this.model.stage !== "parsed") {
      this.code.add(this.handOver(beforeSteps(this.model, steps.slice(done))));
    }
  }

  /** Gives how many steps it wrote: none where the next one is the chain's to run. */
  private writeNext(steps: readonly Step[]): number {
    const { code, model } = this;
    const [step, second] = steps as [Step, Step?];
    if (step.name === "present" && second && this.writeObject(steps, [step], second)) return 2;
    if (this.writeObject(steps, [], step)) return 1;

    const guard = guardOf(step, code, model.stage);
    const parser = step.name === "canonical" ? parseCanonical : step.parser;
    if (parser) {
      const call = `x = ${code.ref(parser)}(x, ${code.ref(step.first)}, ${code.ref(step.second)});`;
      const handOver = this.handOver(afterParser(model, step, steps.slice(1)));
      const parse = `${call} if (x === undefined || x instanceof ${code.ref(Failure)}) ${handOver}`;
      code.add(guard ? `if (!(${guard})) { ${parse} }` : parse);
      model.accept(true);
      return 1;
    }
    if (guard) code.add(`if (!(${guard})) ${this.handOver(beforeSteps(model, steps))}`);
    else if (!SETTINGS.includes(step.name)) return 0;
    runSteps(model, [step]);
    return 1;
  }

  /** @param presence A `present` before the object, which one test of the value can serve too. */
  private writeObject(steps: readonly Step[], presence: readonly Step[], step: Step): boolean {
    const { code, model, site } = this;
    const reader = this.nestedReader(step);
    if (!reader) return false;
    // `present` reads `size`, to know an empty file input, and a getter must not be able to tell the difference.
    const isThere = presence.length ? ` && !("size" in x && ${code.ref(isAbsent)}(x))` : "";
    code.add(
      "{ let isLiteral = false;",
      `try { isLiteral = ${literalTest("x")} && ${site.scope}.canEnter()${isThere}; } catch {}`,
      `if (!isLiteral) ${this.handOver(beforeSteps(model, steps))} }`,
      `x = ${code.ref(reader)}(x, undefined, ${site.scope}, ${code.ref(site.locate)}, ${site.name});`,
      "if (x === undefined) break rule;",
    );
    runSteps(model, presence);
    model.accept(true);
    return true;
  }

  private handOver(handover: Handover): string {
    const { scope, name } = this.site;
    return `{ x = ${this.code.ref(handover)}(${scope}, ${name}, input, x); break rule; }`;
  }
}

/** `isLiteral`, written out so that the engine sees the shapes of this one place. A hostile proxy makes it throw. */
export function literalTest(variable: string): string {
  const isObject = `typeof ${variable} === "object" && ${variable} !== null`;
  const isUntagged = `${variable}[Symbol.toStringTag] === undefined`;
  const prototype = `Object.getPrototypeOf(${variable})`;
  const kind = `Object.prototype.toString.call(${variable}) === "[object Object]"`;
  return `${isObject} && ${isUntagged} && (${prototype} === Object.prototype || ${prototype} === null) && ${kind}`;
}
