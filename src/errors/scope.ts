import { MAX_DEPTH } from "../base/limits.js";
import type { Field } from "../chain/field.js";
import type { Custom } from "../messages/types.js";
import type { Failure } from "../parse/failure.js";
import type { Validator } from "../validator/validator.js";
import { copyIssue, type Errors, groupByKey, type Issue } from "./issue.js";
import { IssueList } from "./issue-list.js";
import {
  joinKeys,
  joinPlaces,
  type Locate,
  type Place,
  placeOfKey,
  ROOT,
  relativeTo,
  type Segment,
  startsWith,
} from "./path.js";
import type { Tally } from "./tally.js";

/** The classes that nested functions are handed. They come from above, since both import the code that nests. */
export interface Classes {
  readonly Field: typeof Field;
  readonly Validator: typeof Validator;
}

// A look-up reads the whole key, so each of many rows below a user's huge key would cost that key's length.
const MAX_SHARED_KEY = 2048;

/** One object or list within the input. Its key and path are built only when an error needs them. */
export class Scope {
  /** The issue of the first field that failed. `pop` leaves it alone, since that field still has no value. */
  failure: Issue | undefined = undefined;
  /** How many objects and lists lie between the input and this scope's fields. */
  depth: number;
  /** Whether something inside was too deep. Nothing more is then entered, or a cycle could take exponential time. */
  holdsTooDeep = false;
  private readonly totalAtStart: number;
  private knownPlace: Place | undefined = undefined;
  private hasValidator = false;
  /** What a nested validator sees: its own issues, even those for which the tally had no room. */
  private own: IssueList | undefined = undefined;

  constructor(
    readonly tally: Tally,
    readonly classes: Classes,
    readonly parent?: Scope,
    private readonly locate: Locate = placeOfKey,
    private readonly name: Segment = "",
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.totalAtStart = tally.total;
  }

  get place(): Place {
    this.knownPlace ??= this.parent?.placeOf(this.locate(this.name)) ?? ROOT;
    return this.knownPlace;
  }

  /** The place in the whole input of a place in this scope. */
  placeOf(relative: Place): Place {
    return this.parent ? joinPlaces(this.place, relative) : relative;
  }

  field(locate: Locate, name: Segment, input: unknown): Field {
    return new this.classes.Field(this, locate, name, input);
  }

  /** A validator with keys relative to this scope. It sees the issues that are added from now on. */
  validator(): Validator {
    this.hasValidator = true;
    this.tally.lastOpened = this;
    return new this.classes.Validator(this);
  }

  canEnter(): boolean {
    return this.depth < MAX_DEPTH && !this.holdsTooDeep;
  }

  /** The scope of a nested object or list. */
  enter(locate: Locate, name: Segment): Scope {
    return new Scope(this.tally, this.classes, this, locate, name);
  }

  /** Stops all further nesting in the top-level field that holds this scope. */
  markTooDeep(): void {
    for (let scope: Scope = this; scope.parent; scope = scope.parent) scope.holdsTooDeep = true;
  }

  report(relative: Place, failure: Failure, custom?: Custom): Issue {
    return this.add(this.tally.describe(this.placeOf(relative), failure, custom));
  }

  /** Adds issues of another validator under a place in this scope, and gives the first. */
  merge(relative: Place, issues: readonly Issue[]): Issue | undefined {
    const prefix = this.placeOf(relative);
    let first: Issue | undefined;
    for (const issue of issues) {
      const added = this.add(copyIssue(issue, joinPlaces(prefix, issue)));
      first ??= added;
    }
    return first;
  }

  add(issue: Issue): Issue {
    const kept = this.tally.add(issue);
    for (let scope: Scope = this; scope.parent; scope = scope.parent) {
      // Further out, one dropped issue is enough to show that something failed.
      if (!scope.hasValidator || (!kept && scope !== this && scope.own?.count)) continue;
      scope.note(issue);
    }
    // An outer validator may add to an object whose function is still running.
    for (let inner = this.tally.lastOpened; inner && inner.depth > this.depth; inner = inner.parent) {
      if (kept && inner.hasValidator && startsWith(issue.path, inner.place.path)) inner.note(issue);
    }
    return issue;
  }

  private note(issue: Issue): void {
    this.own ??= new IssueList();
    this.own.add(issue);
  }

  /** Any issue that makes this scope fail. An outer validator may have added it. */
  reason(): Issue | undefined {
    const { total, latest } = this.tally;
    return this.failure ?? this.own?.issues[0] ?? (total > this.totalAtStart ? latest : undefined);
  }

  hasIssues(): boolean {
    if (!this.parent) return this.tally.list.count > 0;
    return this.own ? this.own.count > 0 : this.failure !== undefined;
  }

  /** The issues in this scope, with keys relative to it. */
  issues(): readonly Issue[] {
    if (!this.parent) return this.tally.issues;
    return this.own?.issues.map((issue) => copyIssue(issue, relativeTo(this.place, issue))) ?? [];
  }

  errors(): Errors {
    return this.parent ? groupByKey(this.issues()) : this.tally.list.errors;
  }

  messagesAt(key: string): readonly string[] {
    if (!this.parent) return this.tally.list.messagesAt(key);
    if (!this.own && !this.tally.list.count) return [];
    const fullKey = joinKeys(this.place.key, key);
    const shared = this.sharedMessagesAt(fullKey);
    return shared.length ? shared : (this.own?.messagesAt(fullKey) ?? []);
  }

  /** With those that an outer validator added before this scope was entered. */
  private sharedMessagesAt(fullKey: string): readonly string[] {
    return fullKey.length <= MAX_SHARED_KEY ? this.tally.list.messagesAt(fullKey) : [];
  }

  /** Removes the issues under a key, here and further out. A scope further in keeps what it has seen. */
  pop(key: string): readonly Issue[] {
    if (!this.parent) return this.tally.pop(key);
    if (!this.messagesAt(key).length) return [];
    const fullKey = joinKeys(this.place.key, key);
    for (let outer = this.parent; outer.parent; outer = outer.parent) outer.own?.pop(fullKey);
    const shared = this.tally.pop(fullKey);
    const own = this.own?.pop(fullKey) ?? [];
    return shared.length ? shared : own;
  }
}
