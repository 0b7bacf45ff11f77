import { MAX_DEPTH, MAX_ERRORS } from "../limits.js";
import { messages as defaults } from "../messages.js";
import { assertBound, Failure } from "../parse/failure.js";
import { type Custom, type Message, type Messages, messageFor, word } from "../wording.js";
import { addTo, createIssue, type Errors, groupByKey, type Issue, markCustom, messagesAt } from "./issue.js";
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
  /** How many fields failed. `pop` leaves it alone, since those fields still have no value. */
  failedFields = 0;
  /** What `pop` removed, to explain a result that still fails. */
  popped: Set<Issue> | undefined = undefined;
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

  add(issue: Issue): void {
    if (this.full) return;
    this.full = this.issues.length >= this.max;
    const added = this.full ? this.describe(ROOT, new Failure("tooManyErrors", { max: this.max })) : issue;
    this.issues.push(added);
    if (this.byKey) addTo(this.byKey, added);
  }

  report(place: Place, failure: Failure, custom?: Custom): void {
    this.add(this.describe(place, failure, typeof custom === "object" ? custom?.message : custom));
  }

  /** Only the first is reported, however many branches are too deep. */
  reportTooDeep(place: Place): void {
    if (!this.tooDeep) this.report(place, new Failure("tooDeep", { max: MAX_DEPTH }));
    this.tooDeep = true;
  }

  pop(key: string): string[] {
    const messages = messagesAt(this.errors, key) ?? [];
    delete this.errors[key];
    const removed: Issue[] = [];
    // From the end, where a key's issues usually are.
    for (let index = this.issues.length - 1; index >= 0 && removed.length < messages.length; index--) {
      if (this.issues[index]?.key === key) removed.push(...this.issues.splice(index, 1));
    }
    for (const issue of removed.reverse()) {
      if (issue.code === "tooManyErrors") this.full = false;
      if (issue.code === "tooDeep") this.tooDeep = false;
      this.keep(issue);
    }
    return messages;
  }

  /** Keeps an issue that is not among the errors, but that explains a failed field. */
  keep(issue: Issue): void {
    this.popped ??= new Set();
    if (this.popped.size <= this.max) this.popped.add(issue);
  }

  private describe(place: Place, { code, params, args }: Failure, custom?: Message): Issue {
    if (custom) return markCustom(createIssue(place, code, params, word(custom, params, args)));
    const message = messageFor(code, this.messages) ?? (defaults[code] as Message);
    return createIssue(place, code, params, word(message, params));
  }
}
