import { fold } from "../../chain/fold.js";
import type { Lazy } from "../../chain/lazy.js";
import type { Plan } from "../../chain/plan.js";
import type { Keywords, ValueStep } from "../../chain/step.js";
import type { Container } from "./containers.js";
import { finishInput, finishOutput } from "./finish.js";
import { toJson, withoutUndefined } from "./keywords.js";
import { Outline } from "./outline.js";
import type { Describe } from "./steps.js";
import { descriptions } from "./steps.js";
import type { Dialect } from "./targets.js";
import type { Json } from "./types.js";

/** In characters. A longer container is written out once and then referred to, or sharing could double each level. */
const MAX_REPEATED = 2000;

// A `lazy` whose function builds a new schema, with a new `lazy` in it, never comes back to anything known.
const MAX_REBUILT_DEPTH = 20;
const MAX_REBUILT = 300;

const HASH_FACTOR = 31;
const BASE_36 = 36;

function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (hash * HASH_FACTOR + character.charCodeAt(0)) >>> 0;
  return hash.toString(BASE_36);
}

function definitionName(index: number, suffix: string): string {
  return `Schema${index + 1}_${suffix}`;
}

/** Writes the parts of one document. */
export class Writer {
  /** By what they were made from; `undefined` while one is being described. */
  private readonly containers = new Map<unknown, Container | undefined>();
  /** The keys of the containers that are referred to. */
  private readonly referred: unknown[] = [];
  /** By the function of each `lazy`, so that `lazy(tree)` within `tree` comes back to something known. */
  private readonly targets = new Map<unknown, Plan>();
  private readonly descriptions = descriptions() as Record<ValueStep["kind"], Describe>;
  /** How many functions that build a new schema have been followed: in all, and on the way to here. */
  private rebuilt = 0;
  private rebuiltDepth = 0;

  constructor(
    readonly isInput: boolean,
    readonly dialect: Dialect,
    /** Ends the name of each definition. */
    private readonly suffix: string,
  ) {}

  write(rule: Plan): { root: Json; definitions: Json[] } {
    const root = this.finish(this.outline(rule));
    const containers = this.referred.map((key) => this.containers.get(key) as Container);
    return { root, definitions: containers.map(({ json }) => this.dialect.translate(json)) };
  }

  outline(rule: Plan, outline = new Outline()): Outline {
    const { rebuiltDepth } = this;
    const { presence, steps, notes } = fold(rule, { lazy: (lazy) => this.follow(lazy) });
    for (const step of steps) this.descriptions[step.kind](outline, step, this);
    outline.presence = presence;
    outline.notes = { ...outline.notes, ...this.notes(notes) };
    this.rebuiltDepth = rebuiltDepth;
    return outline;
  }

  finish(outline: Outline): Json {
    const json = (this.isInput ? finishInput : finishOutput)(outline, this.dialect);
    return this.dialect.translate(withoutUndefined({ ...json, ...outline.notes }));
  }

  /** Without those that JSON cannot hold. */
  notes(keywords: Keywords): Json {
    return withoutUndefined(Object.fromEntries(Object.entries(keywords).map(([name, note]) => [name, toJson(note)])));
  }

  /** Describes a container once, and gives a reference where it lies within itself or is too long to repeat. */
  share(key: unknown, describe: () => Container): Container {
    if (!this.containers.has(key)) {
      this.containers.set(key, undefined);
      const container = describe();
      this.containers.set(key, container);
      return container;
    }
    const known = this.containers.get(key);
    if (known && JSON.stringify(known.json).length <= MAX_REPEATED) return known;

    if (!this.referred.includes(key)) this.referred.push(key);
    return {
      json: { $ref: `#/${this.dialect.definitions}/${definitionName(this.referred.indexOf(key), this.suffix)}` },
    };
  }

  private follow(lazy: Lazy): Plan | undefined {
    const { get } = lazy;
    if (!this.targets.has(get)) {
      const rebuilds = !Object.is(get(), get());
      if (rebuilds && (++this.rebuiltDepth > MAX_REBUILT_DEPTH || ++this.rebuilt > MAX_REBUILT)) return undefined;
      this.targets.set(get, lazy.plan());
    }
    return this.targets.get(get);
  }
}

/** A document that shares nothing with the rules or with another. */
export function documentOf(rule: Plan, side: "input" | "output", dialect: Dialect): Json {
  const write = (suffix: string) => new Writer(side === "input", dialect, suffix).write(rule);
  const draft = write("");
  // hono-openapi pools the definitions of all routes by name, so different ones need different names.
  const suffix = hashOf(JSON.stringify(draft.definitions));
  const { root, definitions } = draft.definitions.length ? write(suffix) : draft;
  const named = Object.fromEntries(definitions.map((json, index) => [definitionName(index, suffix), json]));
  const { $schema } = dialect;
  return toJson({ $schema, ...root, [dialect.definitions]: definitions.length ? named : undefined }) as Json;
}
