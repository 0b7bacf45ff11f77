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
import { canonicalGuardOf, guardOf, IS_LITERAL, passesUndefined } from "./guards.js";
import { afterParser, beforeSteps, type Handover } from "./handover.js";

/** Where a rule runs, as expressions of the generated code. */
export interface Site {
  readonly scope: string;
  readonly name: string;
  readonly locate: Locate;
}

/**
 * For a step that enters an object whose fields can be written in place, gives what writes them. That code replaces the
 * literal in `x` with its value, or with `undefined` where it fails.
 */
export type Inliner = (step: Step, site: Site) => (() => void) | undefined;

/** These change what an absent value means, and do nothing to one that is there. */
const SETTINGS: readonly StepName[] = ["default", "nullable", "describe"];

/** The model's value: the one that every step which runs on it lets through. */
const PASSING = true;

/**
 * Writes a rule as statements that replace the input in the variable `x` with its value. They follow the steps as far
 * as guards, parsers and object literals lead, and hand anything else over to the chain.
 */
export class RuleCode {
  /** A field whose value passes every step, to learn what state a real one would be in. */
  private readonly model: Field;
  private readonly label: string;

  constructor(
    private readonly code: Code,
    private readonly site: Site,
    private readonly inliner: Inliner,
  ) {
    this.model = rootScope(undefined).field(site.locate, "", PASSING);
    this.label = code.identifier("rule");
  }

  write(rule: readonly Step[]): void {
    const steps = flatten(rule);
    const condition = steps.every(passesUndefined) ? "if (x !== undefined) " : "";
    this.code.add(`${this.label}: ${condition}{`, "const input = x;");
    this.writeSteps(this.openPatch(steps));
    this.code.add("}");
  }

  /** For a value that was sent, a patch is its rule, with `null` where that gives no value. */
  private openPatch(steps: readonly Step[]): readonly Step[] {
    const [first, ...rest] = steps;
    if (first?.name !== "patch") return steps;
    this.handOverUnless(`${this.code.ref(wasSent)}(x)`, steps);
    return [...flatten(first.first as Step[]), nullStep(), ...rest];
  }

  private writeSteps(steps: readonly Step[]): void {
    let rest = steps;
    while (rest.length) {
      const written = this.writeObject(rest) || this.writeCanonical(rest) || this.writeStep(rest);
      if (!written) break;
      rest = rest.slice(written);
    }
    // A value that nothing has parsed may yet be absent.
    if (rest.length || this.model.stage !== "parsed") this.code.add(this.handOver(beforeSteps(this.model, rest)));
  }

  // Each of these three writes the first of the steps if it can, and gives how many it wrote.

  /** An object, with any `present` before it: one test of the value serves both. */
  private writeObject(steps: readonly Step[]): number {
    const { code, model, site } = this;
    const presence = steps[0]?.name === "present" ? steps.slice(0, 1) : [];
    const step = steps[presence.length];
    const writeFields = step && this.inliner(step, site);
    if (!writeFields) return 0;

    const tests = [IS_LITERAL, `${site.scope}.canEnter()`];
    // `present` reads `size`, to know an empty file input, and a getter must not be able to tell the difference.
    if (presence.length) tests.push(`!("size" in x && ${code.ref(isAbsent)}(x))`);
    const canInline = code.identifier("canInline");
    code.add(`let ${canInline} = false;`, `try { ${canInline} = ${tests.join(" && ")}; } catch {}`);
    this.handOverUnless(canInline, steps);
    writeFields();
    code.add(`if (x === undefined) break ${this.label};`);
    runSteps(model, presence);
    model.accept(PASSING);
    return presence.length + 1;
  }

  /** A parser and its `canonical`, which together leave most text as it is. */
  private writeCanonical(steps: readonly Step[]): number {
    const [step, next] = steps as [Step, Step?];
    const guard = next?.name === "canonical" && canonicalGuardOf(step, this.code);
    if (!guard) return 0;
    this.code.add(`if (!(${guard})) {`);
    this.writeStep(steps);
    this.writeStep(steps.slice(1));
    this.code.add("}");
    return 2;
  }

  private writeStep(steps: readonly Step[]): number {
    const { code, model } = this;
    const [step, ...rest] = steps as [Step, ...Step[]];
    const guard = guardOf(step, code, model.stage);
    const parser = step.name === "canonical" ? parseCanonical : step.parser;
    if (parser) {
      code.add(
        guard ? `if (!(${guard})) {` : "{",
        `x = ${code.ref(parser)}(x, ${code.ref(step.first)}, ${code.ref(step.second)});`,
        `if (x === undefined || x instanceof ${code.ref(Failure)}) ${this.handOver(afterParser(model, step, rest))}`,
        "}",
      );
      model.accept(PASSING);
      return 1;
    }
    if (!guard && !SETTINGS.includes(step.name)) return 0;
    if (guard) this.handOverUnless(guard, steps);
    runSteps(model, [step]);
    return 1;
  }

  private handOverUnless(condition: string, steps: readonly Step[]): void {
    this.code.add(`if (!(${condition})) ${this.handOver(beforeSteps(this.model, steps))}`);
  }

  private handOver(handover: Handover): string {
    const { scope, name } = this.site;
    return `{ x = ${this.code.ref(handover)}(${scope}, ${name}, input, x); break ${this.label}; }`;
  }
}
