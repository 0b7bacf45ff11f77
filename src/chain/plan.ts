import { isStandardSchema, kindOf } from "../base/kind.js";
import { ADOPT_HINT, misuse } from "../base/misuse.js";
import { type DateTimeOptions, refuseLocalTime } from "../parse/date/date.js";
import { optionsOf } from "../parse/options.js";
import { refuseRawCanonical } from "./custom.js";
import { present } from "./demands.js";
import { type Folded, fold, UNKNOWN } from "./fold.js";
import { runForeign } from "./foreign.js";
import { type Body, FunctionBody, object } from "./object.js";
import type { Presence } from "./presence.js";
import { type Call, callOf } from "./run.js";
import { Shortcut } from "./shortcut.js";
import { leavesInput, type Step, type ValueStep } from "./step.js";
import { DEFINITION, isRuleOrSchema, PLAN, RUN_ALONE, type Symbols } from "./symbols.js";

/** A folded rule, ready to run. */
interface Runnable {
  readonly presence: Presence;
  readonly steps: readonly ValueStep[];
  readonly calls: readonly Call[];
  /** Whether a lenient rule decides what is absent for exact steps, which would not find blank text so. */
  readonly isMixed: boolean;
  readonly isPatched: boolean;
}

function runnable({ presence, steps, isPatched = false }: Folded): Runnable {
  const isMixed = !presence.isExact && steps.some((step) => step.isExact);
  return { presence, steps, calls: steps.map(callOf), isMixed, isPatched };
}

/** A rule as data: its steps as they were written, and what they come to. */
export class Plan {
  /** `undefined` while a `lazy` among the steps has not been looked up. */
  known: Runnable | undefined = undefined;
  /** Set where this only stands for the schema of an object. */
  body: Body | undefined = undefined;
  private knownShortcut: Shortcut | undefined = undefined;

  /** Throws now what running the steps would throw later. */
  constructor(
    readonly written: readonly Step[],
    readonly isExact = false,
  ) {
    const folded = fold(this, { lazy: () => undefined });
    if (folded.steps.find((step) => !leavesInput(step))?.kind === "canonical") refuseRawCanonical();
    if (!folded.steps.includes(UNKNOWN)) this.known = runnable(folded);
  }

  get folded(): Runnable {
    this.known ??= runnable(fold(this, { lazy: (lazy) => lazy.plan() }));
    return this.known;
  }

  /** Made when first needed, since most plans are only a step on the way to a longer one. */
  get shortcut(): Shortcut {
    this.knownShortcut ??= new Shortcut(this);
    return this.knownShortcut;
  }

  /** One of the same reading with other steps. */
  with(written: readonly Step[]): Plan {
    return new Plan(written, this.isExact);
  }
}

/** What the schema of an object means where a rule is taken: `present().object(it)`, in the reading of the taker. */
export function planOfBody(body: Body, { isExact } = { isExact: false }): Plan {
  const steps: Step[] = [
    { kind: "present", run: present },
    { kind: "object", run: object, body, isExact },
  ];
  return Object.assign(new Plan(steps, isExact), { body });
}

/** `dateTime({ local: true })` names no instant, and so can give only its text. */
export function assertFinished({ written }: Plan): void {
  const last = written.at(-1);
  if (last?.kind === "dateTime" && !last.asSent && optionsOf<DateTimeOptions>(last.options).local) refuseLocalTime();
}

/**
 * The plan of a rule or schema.
 * @param due What the `TypeError` says for anything else.
 */
export function planOf(rule: unknown, due: string): Plan {
  const { [PLAN]: plan, [DEFINITION]: define, [RUN_ALONE]: runAlone } = (rule ?? {}) as Symbols;
  if (plan) {
    assertFinished(plan);
    return plan;
  }
  if (define && kindOf(define) !== "AsyncFunction") return planOfBody(new FunctionBody(define));
  if (runAlone) return new Plan([{ kind: "opaque", run: (field) => runForeign(field, runAlone) }]);
  if (isRuleOrSchema(rule)) misuse(`${due}; an async schema does not nest, as a nested value cannot be a promise`);
  return misuse(isStandardSchema(rule) ? `${due}; ${ADOPT_HINT}` : due);
}
