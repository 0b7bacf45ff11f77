import { OPTIONAL } from "../../chain/presence.js";
import { ANYTHING, broadType, isOpen, isSameType, merge, withoutUndefined } from "./keywords.js";
import type { Json } from "./types.js";

/** What `required` refuses after a parser of this type. */
function nonZeroOf(input: Json): Json {
  if (input.type === "boolean") return { enum: [true] };
  const { minimum = 0 } = input as { minimum?: number };
  const admitsZero = broadType(input) === "number" && minimum <= 0;
  return admitsZero ? { not: { enum: [0] } } : ANYTHING;
}

/** What the steps of a rule have said so far. */
export class Outline {
  /** What a client should send as a value. */
  input = ANYTHING;
  /** What stands in for the type of the input, should no step give one. */
  untyped: Json | undefined = undefined;
  /** The value as JSON. */
  output = ANYTHING;
  /** What the value is, where a bound can follow and its JSON does not tell. */
  holds: "date" | "bigint" | undefined = undefined;
  /** Whether the value is still what was sent, trimming aside. Only then does a step say anything of the input. */
  isAsSent = true;
  /** What a `required` at this point would say of the input. */
  nonZero = ANYTHING;
  /** Whether a `required` has judged the input, and so refuses `[]` and `{}`. */
  refusesEmpty = false;
  /** Whether the last step surely gives a value. Where it is unset, the rule's record of presence tells. */
  hasValue: boolean | undefined = undefined;
  presence = OPTIONAL;
  notes = ANYTHING;

  /** A step that passes its value on, trimmed at most. */
  read(takes: Json, gives: Json): void {
    // A step that takes another type reads the value anew, as `integer` does after `text`.
    this.isAsSent &&= isOpen(this.input) || isSameType(this.input, takes);
    if (this.isAsSent) this.input = merge(this.input, takes);
    this.nonZero = this.isAsSent ? nonZeroOf(this.input) : ANYTHING;
    this.output = withoutUndefined(gives);
    this.holds = undefined;
    this.hasValue = undefined;
  }

  /** A step that only judges its value, so that all that was known of it still holds. */
  judge(keywords: Json): void {
    this.read(keywords, isSameType(this.output, keywords) ? merge(this.output, keywords) : keywords);
  }

  /** A step that gives another value than it takes. */
  rewrite(takes: Json, gives: Json): void {
    this.read(takes, gives);
    this.isAsSent = false;
    this.nonZero = ANYTHING;
  }

  /** A step that cannot be looked into, and may give anything or nothing. */
  hide(): void {
    this.rewrite(ANYTHING, ANYTHING);
    this.hasValue = false;
  }
}
