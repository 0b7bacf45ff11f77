import { MAX_DEPTH } from "../base/limits.js";
import type { Custom } from "../messages/types.js";
import type { Failure } from "../parse/failure.js";
import { copyIssue, type Issue } from "./issue.js";
import { joinPlaces, type Place, placeOfItem, placeOfKey, placeOfProperty, ROOT, type Segment } from "./path.js";
import type { Tally } from "./tally.js";

/** One object or list within the input. Its key and path are built only when an error needs them. */
export class Scope {
  private depth: number;
  /** The issue of the first field that failed. `pop` leaves it alone, since that field still has no value. */
  failure: Issue | undefined = undefined;
  private readonly start: number;
  private known: Place | undefined = undefined;

  /**
   * @param open Makes the validator of a nested scope. It is passed down, since fields cannot import their maker.
   * @param compound Whether `name` is a key to split, such as `a.b`, or one property's own name.
   */
  constructor(
    readonly tally: Tally,
    readonly open: (scope: Scope) => unknown,
    readonly parent?: Scope,
    private readonly name: Segment = "",
    private readonly compound = false,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.start = tally.issues.length;
  }

  get place(): Place {
    this.known ??= this.parent?.locate(this.name, this.compound) ?? ROOT;
    return this.known;
  }

  /** The scope of a nested object or list, unless that would be too deep. */
  enter(name: Segment, compound: boolean): Scope | undefined {
    if (this.depth < MAX_DEPTH) return new Scope(this.tally, this.open, this, name, compound);
    // All that holds it counts as too deep from now on, or a cycle that branches would take exponential time.
    for (let outer: Scope = this; outer.parent; outer = outer.parent) outer.depth = MAX_DEPTH;
    return undefined;
  }

  report(name: Segment, compound: boolean, failure: Failure, custom?: Custom): Issue {
    return this.tally.report(this.locate(name, compound), failure, custom);
  }

  /** The place of something in this scope. */
  locate(name: Segment, compound: boolean): Place {
    const place = typeof name === "number" ? placeOfItem(name) : compound ? placeOfKey(name) : placeOfProperty(name);
    return this.parent ? joinPlaces(this.place, place) : place;
  }

  /** Any issue that makes this scope fail. */
  reason(): Issue | undefined {
    const { issues, full } = this.tally;
    return this.failure ?? (issues.length > this.start || full ? issues.at(-1) : undefined);
  }

  /** The issues in this scope, with keys relative to it. */
  issues(): readonly Issue[] {
    const { issues } = this.tally;
    if (!this.parent) return issues;
    const { key, path } = this.place;
    return issues
      .slice(this.start)
      .filter((issue) => path.every((segment, index) => issue.path[index] === segment))
      .map((issue) =>
        copyIssue(issue, { key: issue.key.slice(key.length).replace(/^\./, ""), path: issue.path.slice(path.length) }),
      );
  }
}
