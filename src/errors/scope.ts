import { copyIssue, type Issue } from "./issue.js";
import { joinPlaces, type Place, placeOfItem, placeOfKey, placeOfProperty, ROOT, type Segment } from "./path.js";
import type { Tally } from "./tally.js";

/** One object or list within the input. Its key and path are built only when an error needs them. */
export class Scope {
  readonly depth: number;
  /** Set where something inside was too deep. Nothing more is entered, or a cycle would take exponential time. */
  abandoned = false;
  private readonly start: number;
  private readonly failedBefore: number;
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
    this.failedBefore = tally.failedFields;
  }

  get place(): Place {
    this.known ??= this.parent ? this.parent.locate(this.name, this.compound) : ROOT;
    return this.known;
  }

  enter(name: Segment, compound: boolean): Scope {
    return new Scope(this.tally, this.open, this, name, compound);
  }

  /** The place of something in this scope. */
  locate(name: Segment, compound: boolean): Place {
    if (typeof name === "number") return this.within(placeOfItem(name));
    return this.within(compound ? placeOfKey(name) : placeOfProperty(name));
  }

  within(place: Place): Place {
    return this.parent ? joinPlaces(this.place, place) : place;
  }

  /** Whether anything failed since this scope was entered. */
  hasFailed(): boolean {
    const { tally } = this;
    return tally.issues.length > this.start || tally.failedFields > this.failedBefore || tally.full;
  }

  /** The issues in this scope, with keys relative to it. */
  issues(): readonly Issue[] {
    const { issues } = this.tally;
    return this.parent ? this.own(issues.slice(this.start)) : issues;
  }

  /** Why `result()` fails: the issues or, where those of failed fields were popped, the popped ones. */
  reasons(): readonly Issue[] {
    const issues = this.issues();
    if (issues.length || !this.hasFailed()) return issues;
    // A nested scope can fail for a reason outside it, such as `maxErrors`.
    return [...(this.tally.popped ?? this.tally.issues)];
  }

  abandon(): void {
    for (let scope: Scope = this; scope.parent; scope = scope.parent) scope.abandoned = true;
  }

  private own(issues: readonly Issue[]): readonly Issue[] {
    if (!issues.length) return issues;
    const { key, path } = this.place;
    return issues
      .filter((issue) => path.every((segment, index) => issue.path[index] === segment))
      .map((issue) =>
        copyIssue(issue, { key: issue.key.slice(key.length).replace(/^\./, ""), path: issue.path.slice(path.length) }),
      );
  }
}
