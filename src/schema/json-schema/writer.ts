import type { Keywords } from "../../chain/rule-steps.js";
import type { Step } from "../../chain/step.js";
import type { Lazy } from "../lazy.js";
import type { Container } from "./containers.js";
import { finishInput, finishOutput } from "./finish.js";
import { toJson, withoutUndefined } from "./keywords.js";
import { Outline } from "./outline.js";
import { descriptions } from "./steps.js";
import type { Dialect } from "./targets.js";
import type { Json } from "./types.js";

/** In characters. A longer container is written out once and then referred to, or sharing could double each level. */
const MAX_REPEATED = 2000;

// A `lazy` whose function builds a new schema, with a new `lazy` in it, never comes back to anything known.
const MAX_REBUILT_LEVELS = 3;
const MAX_REBUILT = 200;

const HASH_FACTOR = 31;
const BASE_36 = 36;

function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (hash * HASH_FACTOR + character.charCodeAt(0)) >>> 0;
  return hash.toString(BASE_36);
}

/** Writes one document. */
export class Writer {
  readonly isInput: boolean;
  /** By what they were made from; `undefined` while one is being described. */
  private readonly containers = new Map<unknown, Container | undefined>();
  /** The keys of the containers that are referred to. */
  private readonly referred: unknown[] = [];
  private readonly lazySteps = new Map<unknown, readonly Step[]>();
  /** The source text of each lazy function that is being followed. */
  private readonly following: string[] = [];
  private readonly descriptions = descriptions();
  private rebuilt = 0;
  private hash = "";

  constructor(
    side: "input" | "output",
    readonly dialect: Dialect,
  ) {
    this.isInput = side === "input";
  }

  /** A document that shares nothing with the rules or with another. */
  document(steps: readonly Step[]): Json {
    const { $schema, definitions, translate } = this.dialect;
    const root = this.finish(this.outline(steps));
    const referred = this.referred.map((key) => translate((this.containers.get(key) as Container).json));
    // hono-openapi pools the definitions of all routes by name, so different ones need different names.
    this.hash = hashOf(JSON.stringify(referred));
    const named = Object.fromEntries(referred.map((json, index) => [this.nameOf(index), json]));
    return JSON.parse(JSON.stringify({ $schema, ...root, [definitions]: referred.length ? named : undefined }));
  }

  outline(steps: readonly Step[], outline = new Outline()): Outline {
    for (const step of steps) this.descriptions[step.name](outline, step, this);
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
    const index = this.referred.indexOf(key);
    // The name is known only at the end.
    return { json: { $ref: { toJSON: () => `#/${this.dialect.definitions}/${this.nameOf(index)}` } } };
  }

  follow(lazy: Lazy, outline: Outline): void {
    const { get } = lazy;
    if (!this.lazySteps.has(get)) {
      if (!this.mayFollow(lazy)) {
        outline.hide();
        return;
      }
      this.lazySteps.set(get, lazy.steps());
    }
    this.following.push(`${get}`);
    this.outline(this.lazySteps.get(get) as Step[], outline);
    this.following.pop();
  }

  /** Counts the functions that build a new schema within one of the same source text, and stops them at the limits. */
  private mayFollow({ get }: Lazy): boolean {
    const source = `${get}`;
    const levels = this.following.filter((outer) => outer === source).length;
    if (!levels || Object.is(get(), get())) return true;
    if (levels >= MAX_REBUILT_LEVELS) return false;
    this.rebuilt++;
    return this.rebuilt <= MAX_REBUILT;
  }

  private nameOf(index: number): string {
    return `Schema${index + 1}_${this.hash}`;
  }
}
