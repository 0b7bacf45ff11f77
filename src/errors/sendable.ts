import { ISSUES } from "./collect.js";
import { type Errors, groupByKey, type Issue } from "./issue.js";
import type { Labels } from "./render.js";
import { LABELS, renderHtml } from "./render.js";

export const STATUS = 400;

/** What a `Validator` and a `ValidationError` both have, to send their errors. */
export interface Sendable {
  /** The HTTP status for the errors: 400. */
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
      return STATUS;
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
