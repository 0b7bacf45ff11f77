import { type ErrorSource, ISSUES, issuesOf } from "../errors/collect.js";
import {
  copyIssue,
  customIssue,
  type Errors,
  groupByKey,
  type Issue,
  markFilled,
  messagesAt,
} from "../errors/issue.js";
import { joinKeys, joinPlaces, placeOfItem, toSegment } from "../errors/path.js";
import { renderHtml, renderText } from "../errors/render.js";
import type { Scope } from "../errors/scope.js";
import { errorOf, STATUS, type ValidationError } from "../errors/validation-error.js";
import type { Custom } from "../messages/types.js";
import { fill } from "../messages/wording.js";
import { Failure, type Parsed } from "../parse/failure.js";

/** All of a validator's state is under this key, so that a subclass may use any name. */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol("scope");

type SubKey = string | number | null | undefined;

function fingerprint(issues: readonly Issue[]): string {
  return `${issues.map(({ key, message }) => JSON.stringify([key, message])).sort()}`;
}

/** The part of a `Validator` that holds, combines and renders errors. */
export class Accumulator {
  /** @internal */
  declare readonly [SCOPE]: Scope;

  /** @internal */
  constructor(scope: Scope) {
    this[SCOPE] = scope;
  }

  /** Messages by key. Change it only through the methods here; `get` is the safe look-up. */
  get errors(): Errors {
    return this[SCOPE].parent ? groupByKey(this.issues) : this[SCOPE].tally.errors;
  }

  /** The same errors in order, with paths, codes and params. */
  get issues(): readonly Issue[] {
    return this[SCOPE].issues();
  }

  /** Whether there is any error, or any under exactly this key. */
  hasErrors(key?: string): boolean {
    return (key === undefined ? this.issues : this.get(key)).length > 0;
  }

  /** The messages under a key; empty where there are none. */
  get(key: string): string[] {
    return [...messagesAt(this[SCOPE].tally.errors, joinKeys(this[SCOPE].place.key, key))];
  }

  /** Removes the messages under a key, and returns them. */
  pop(key: string): string[] {
    return this[SCOPE].tally.pop(joinKeys(this[SCOPE].place.key, key));
  }

  /** Adds an error of your own. `%s` and `%d` are filled only when `args` are given. */
  append(key: string, message: string, ...args: unknown[]): this {
    const issue = customIssue(this[SCOPE].locate(key, true), fill(message, args));
    this[SCOPE].tally.add(markFilled(issue, message, (text) => fill(text, args)));
    return this;
  }

  /** Adds the errors of `err` under `key`, as in `settings.domain`. Nil adds nothing. */
  sub(key: string, err: ErrorSource): this;
  /** Adds the errors of `err` under `key[subKey]`. A `subKey` of `""`, `-1` or nil means none. */
  sub(key: string, subKey: SubKey, err: ErrorSource): this;
  sub(key: string, ...rest: [ErrorSource] | [SubKey, ErrorSource]): this {
    const scope = this[SCOPE];
    const issues = issuesOf(rest.pop(), scope.tally.messages);
    if (!issues.length) return this;
    let prefix = scope.locate(key, true);
    const subKey = rest[0] ?? "";
    if (subKey !== "" && subKey !== -1) prefix = joinPlaces(prefix, placeOfItem(toSegment(`${subKey}`)));
    for (const issue of issues) scope.tally.add(copyIssue(issue, joinPlaces(prefix, issue)));
    return this;
  }

  /** Adds the errors of `other` under their own keys. Nil adds nothing. */
  merge(other: ErrorSource): this {
    return this.sub("", other);
  }

  /** Whether `other` has the same messages under the same keys, in any order. Nil equals no errors. */
  equal(other: ErrorSource): boolean {
    return fingerprint(this.issues) === fingerprint(issuesOf(other));
  }

  /** A snapshot of the errors, or `null` where there are none. */
  errorOrNil(): ValidationError | null {
    return errorOf(this.issues);
  }

  /** Throws `errorOrNil()`, unless that is `null`. */
  throwIfErrors(): void {
    const error = this.errorOrNil();
    if (error) throw error;
  }

  /** The HTTP status for the errors: 400. */
  code(): number {
    return STATUS;
  }

  /** `{ errors: { key: [message] } }`, a copy. */
  toJSON(): { errors: Errors } {
    return { errors: groupByKey(this.issues) };
  }

  /** `toJSON()` as a string. */
  errorJSON(): string {
    return JSON.stringify(this);
  }

  /** A line for each key, sorted: `key: first, second.` */
  toString(): string {
    return renderText(this.errors);
  }

  /** The lines of `toString()` as an escaped `<ul>`; `""` where there are no errors. */
  toHTML(): string {
    return renderHtml(this.errors);
  }

  /** @internal */
  [ISSUES](): readonly Issue[] {
    return this.issues;
  }
}

/** Gives a parser's value, or reports its failure under `key`. */
export function settle<T>(v: Accumulator, key: string, outcome: Parsed<T>, custom: Custom): T | undefined {
  if (!(outcome instanceof Failure)) return outcome;
  v[SCOPE].report(key, true, outcome, custom);
  return undefined;
}
