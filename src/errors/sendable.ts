import { ISSUES } from "./collect.js";
import { type Errors, groupByKey, type Issue } from "./issue.js";
import { LABELS, type Labels, renderHtml } from "./render.js";

export type Status = 400 | 413 | 415;

/** 400, unless the body as a whole was too large or of a kind that cannot be read. */
export function statusOf(issues: readonly Issue[]): Status {
  for (const { key, code } of issues) {
    if (!key && code === "bodySize") return 413;
    if (!key && code === "bodyType") return 415;
  }
  return 400;
}

/** What a `Validator` and a `ValidationError` both have, to send their errors. */
export interface Sendable {
  /** The HTTP status for the errors: 400, or 413 or 415 for a body that `readBody` refused. */
  code(): number;
  /** `{ errors: { key: [message] } }`, a copy. */
  toJSON(): { errors: Errors };
  /** `toJSON()` as a string. */
  errorJSON(): string;
  /** A line for each key, as an escaped `<ul>`; `""` where there are no errors. */
  toHTML(): string;
}

/** A subclass of `Base` that is `Sendable`. It is a mixin, since only one of its two users may be an `Error`. */
export function sendable<Args extends unknown[], Instance>(
  Base: new (...args: Args) => Instance,
): new (
  ...args: Args
) => Instance & Sendable {
  class WithSending extends (Base as new () => object) implements Sendable {
    declare readonly errors: Errors;
    declare readonly issues: readonly Issue[];
    declare readonly [LABELS]: Labels | undefined;

    code(): number {
      return statusOf(this.issues);
    }

    toJSON(): { errors: Errors } {
      return { errors: groupByKey(this.issues) };
    }

    errorJSON(): string {
      return JSON.stringify(this);
    }

    toHTML(): string {
      return renderHtml(this.errors, this[LABELS]);
    }

    [ISSUES](): readonly Issue[] {
      return this.issues;
    }
  }
  return WithSending as new () => Instance & WithSending;
}
