import { isDigits } from "../base/objects.js";
import { toSegment } from "../errors/path.js";
import { Failure } from "../parse/failure.js";
import { APPEND, advance, type Entry, entriesOf, groupRows } from "./entries.js";

/** One level of a form. */
export interface Level {
  /** By name or index: a value that was sent alone, or a `FormPart`. A map, so that `__proto__` is only a name. */
  readonly children: Map<string, unknown>;
  /** Whether values were sent as `a` or `a[]`, which makes it a list and no object. */
  readonly isList: boolean;
  /** Whether indices or `[]` stand beside names, so that it is no list of its rows either. */
  readonly isMixed?: boolean;
}

// A part this small is split again sooner than kept: long names would otherwise fill the memory with levels.
const MAX_UNKEPT_ENTRIES = 8;

/** Everything that a form sent under one name, where that is more than one plain value. It is nested as it is read. */
export class FormPart {
  /** The whole part as JSON would have it, once someone has asked for that. */
  plain: unknown = undefined;
  private keepsLevels = false;
  private level: Level | Failure | undefined = undefined;

  constructor(private readonly entries: readonly Entry[]) {}

  isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** From now on, the parts below stay the same objects from one reading to the next. */
  keepLevels(): void {
    this.keepsLevels = true;
  }

  open(): Level | Failure {
    if (this.level) return this.level;
    const level = this.split();
    if (this.keepsLevels || this.entries.length > MAX_UNKEPT_ENTRIES) this.level = level;
    return level;
  }

  private split(): Level | Failure {
    const named = new Map<string, Entry[]>();
    const bare: unknown[] = [];
    const appended: Entry[] = [];
    for (const entry of this.entries) {
      const { segment } = entry;
      if (segment === undefined) bare.push(entry.value);
      else if (segment === APPEND) appended.push(advance(entry));
      else if (named.has(segment)) named.get(segment)?.push(advance(entry));
      else named.set(segment, [advance(entry)]);
    }
    // Each group makes way for its child, which spares a second map for every row.
    const children: Map<string, unknown> = named;
    named.forEach((group, name) => {
      children.set(name, this.childOf(group));
    });
    if (!bare.length && !appended.length) return { children, isList: false };

    const rows = groupRows(appended);
    if (rows instanceof Failure) return rows;
    return this.listOf(children, [...bare, ...rows.map((row) => this.childOf(row))]);
  }

  /** Values without an index follow those that have one. */
  private listOf(children: Map<string, unknown>, unnumbered: unknown[]): Level {
    const names = [...children.keys()];
    const hasNames = !names.every(isDigits);
    if (hasNames) {
      // A name that is both a value and an object gives a list of both: nothing is lost, and no check takes it for either.
      unnumbered.push(this.childOf(this.entries.filter(({ segment }) => typeof segment === "string")));
      children.clear();
    }
    let next = 0;
    for (const name of children.keys()) {
      const index = toSegment(name);
      if (typeof index === "number") next = Math.max(next, index + 1);
    }
    for (const value of unnumbered) {
      while (children.has(`${next}`)) next++;
      children.set(`${next++}`, value);
    }
    const isMixed = hasNames && (names.some(isDigits) || this.entries.some(({ segment }) => segment === APPEND));
    return { children, isList: true, isMixed };
  }

  private childOf(entries: readonly Entry[]): unknown {
    const first = entries[0] as Entry;
    if (entries.length === 1 && first.segment === undefined) return first.value;
    const child = new FormPart(entries);
    child.keepsLevels = this.keepsLevels;
    return child;
  }
}

/** `FormData` or `URLSearchParams` as a whole. */
export function readForm(form: FormData | URLSearchParams): FormPart | Failure {
  const entries = entriesOf(form.entries());
  return entries instanceof Failure ? entries : new FormPart(entries);
}
