import { isFile, kindOf } from "../base/kind.js";
import { MAX_DEPTH } from "../base/limits.js";
import { issuesOf } from "../errors/collect.js";
import { copyIssue, type Issue, reword } from "../errors/issue.js";
import type { Path, Place, Segment } from "../errors/path.js";
import { Tally } from "../errors/tally.js";
import type { Messages } from "../messages/types.js";
import { TOO_DEEP } from "../parse/failure.js";
import { defaultFieldJoin, defaultFieldName, type FieldJoin, type FieldName, nameOf, rename } from "./names.js";

/** The options of `validate` and `validateAsync`. */
export interface ValidateOptions {
  /** Replaces the look-up in `static fieldNames`. */
  fieldName?: FieldName | undefined;
  /** Replaces the joining of keys with dots. */
  fieldJoin?: FieldJoin | undefined;
  /** Words every error that has no custom message. */
  messages?: Partial<Messages> | undefined;
}

/** Yields each object whose `validate()` is due, and takes back the result. So one walk serves sync and async. */
type Steps = Generator<object, void, unknown>;

function isLeaf(value: object): boolean {
  return ArrayBuffer.isView(value) || isFile(value) || ["Date", "String"].includes(kindOf(value));
}

/** Visits every path through some data, parents first. */
export class Walk {
  readonly tally: Tally;
  private readonly fieldName: FieldName;
  private readonly fieldJoin: FieldJoin;
  private readonly path: Segment[] = [];
  /** The objects on the current path, each with whether a cycle has led back to it. */
  private readonly ancestors = new Map<object, boolean>();
  /** Each method runs once, however many paths lead to its object. */
  private readonly results = new Map<object, readonly Issue[]>();
  /** Objects with no error at or below them. Skipping these is what keeps shared objects from costing 2^depth. */
  private readonly clean = new Set<object>();
  private readonly cleanInOrder: object[] = [];

  constructor(options: ValidateOptions | undefined) {
    this.tally = new Tally({ messages: options?.messages });
    this.fieldName = options?.fieldName ?? defaultFieldName;
    this.fieldJoin = options?.fieldJoin ?? defaultFieldJoin;
  }

  *visit(value: unknown): Steps {
    const { ancestors, path, tally } = this;
    if (typeof value !== "object" || value === null || tally.full || this.clean.has(value)) return;
    if (ancestors.has(value)) return void ancestors.set(value, true);
    if (path.length > MAX_DEPTH && !isLeaf(value)) return void tally.report(this.placeOf([]), TOO_DEEP);

    const errorsBefore = tally.issues.length;
    const cleanBefore = this.cleanInOrder.length;
    if (typeof (value as { validate?: unknown }).validate === "function") {
      if (!this.results.has(value)) this.results.set(value, this.convert(yield value, value));
      for (const issue of this.results.get(value) as Issue[]) tally.add(copyIssue(issue, this.placeOf(issue.path)));
    }
    ancestors.set(value, false);
    for (const [segment, child] of this.childrenOf(value)) {
      path.push(segment);
      yield* this.visit(child);
      path.pop();
    }

    if (tally.issues.length === errorsBefore) {
      this.clean.add(value);
      this.cleanInOrder.push(value);
    } else if (ancestors.get(value)) {
      // What lies below may have looked clean only because its way back to this object's errors was a cycle.
      for (const below of this.cleanInOrder.splice(cleanBefore)) this.clean.delete(below);
    }
    ancestors.delete(value);
  }

  private convert(result: unknown, owner: object): Issue[] {
    return issuesOf(result).map((issue) => reword(rename(issue, owner, this.fieldName), this.tally.messages));
  }

  private placeOf(relative: Path): Place {
    const key = this.fieldJoin([...this.path, ...relative.slice(0, -1)], String(relative.at(-1) ?? ""));
    return { key, path: [...this.path, ...relative] };
  }

  private *childrenOf(value: object): Iterable<[Segment, unknown]> {
    const kind = kindOf(value);
    let index = 0;
    if (Array.isArray(value) || kind === "Set") {
      for (const item of value as Iterable<unknown>) yield [index++, item];
    } else if (kind === "Map") {
      for (const [key, item] of value as Map<unknown, unknown>) {
        // An object has no text to go by, so its position stands for it.
        yield [typeof key === "number" ? key : Object(key) === key ? index : String(key), item];
        index++;
      }
    } else if (!isLeaf(value)) {
      for (const property of Object.keys(value)) {
        const name = nameOf(property, value, this.fieldName);
        if (name !== undefined) yield [name, (value as Record<string, unknown>)[property]];
      }
    }
  }
}
