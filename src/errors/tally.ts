import { MAX_ERRORS } from "../base/limits.js";
import { assertBound } from "../base/misuse.js";
import { messages as defaults } from "../messages/defaults.js";
import type { Custom, Message, Messages } from "../messages/types.js";
import { messageFor, word } from "../messages/wording.js";
import { Failure } from "../parse/failure.js";
import { createIssue, type Errors, groupByKey, type Issue, markCustom, markFilled, messagesAt } from "./issue.js";
import { type Place, ROOT } from "./path.js";

/** The options of a `Validator`, and of a schema's `check` and `parse`. */
export interface ValidatorOptions {
  /** Overrides any of the default messages, for this validator alone. */
  messages?: Partial<Messages> | undefined;
  /** After this many errors one `tooManyErrors` is added and the rest are dropped. Default: 10,000. */
  maxErrors?: number | undefined;
}

/** The one list of issues that a validator shares with its fields and nested validators. */
export class Tally {
  readonly issues: Issue[] = [];
  readonly messages: Partial<Messages> | undefined;
  /** Whether `maxErrors` was passed, so that there is no use in checking more. */
  full = false;
  private readonly max: number;
  private byKey: Errors | undefined = undefined;
  private tooDeep = false;

  constructor(options: ValidatorOptions | undefined) {
    this.messages = options?.messages;
    this.max = options?.maxErrors ?? MAX_ERRORS;
    assertBound(this.max);
  }

  /** Built when first read, and kept current from then on. */
  get errors(): Errors {
    this.byKey ??= groupByKey(this.issues);
    return this.byKey;
  }

  /** Gives the issue back, whether or not there was room for it. */
  add(issue: Issue): Issue {
    // One `tooDeep` says it all, however many branches are too deep.
    if (this.full || (issue.code === "tooDeep" && this.tooDeep)) return issue;
    if (issue.code === "tooDeep") this.tooDeep = true;
    this.full = this.issues.length >= this.max;
    const added = this.full ? this.describe(ROOT, new Failure("tooManyErrors", { max: this.max })) : issue;
    this.issues.push(added);
    if (this.byKey) groupByKey([added], this.byKey);
    return issue;
  }

  report(place: Place, failure: Failure, custom?: Custom): Issue {
    return this.add(this.describe(place, failure, typeof custom === "object" ? custom?.message : custom));
  }

  pop(key: string): string[] {
    const { errors, issues } = this;
    const messages = messagesAt(errors, key);
    delete errors[key];
    // From the end, where a key's issues usually are.
    for (let index = issues.length, left = messages.length; left && index--; ) {
      if (issues[index]?.key !== key) continue;
      const [issue] = issues.splice(index, 1) as [Issue];
      if (issue.code === "tooManyErrors") this.full = false;
      if (issue.code === "tooDeep") this.tooDeep = false;
      left--;
    }
    return messages;
  }

  private describe(place: Place, { code, params, argument }: Failure, custom?: Message): Issue {
    const message = custom || ((messageFor(code, this.messages) ?? messageFor(code, defaults)) as Message);
    const issue = createIssue(place, code, params, word(message, params, custom ? argument : undefined));
    if (typeof custom === "string") markFilled(issue, custom, (text) => word(text, params, argument));
    return custom ? markCustom(issue) : issue;
  }
}
