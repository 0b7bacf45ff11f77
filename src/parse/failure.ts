import { type MessageCode, NO_PARAMS, type Params } from "../wording.js";

/** Why a parser refused a value. It is no `Error`, which would cost a stack trace. */
export class Failure {
  /** @param args What a custom message's `%d` stands for, where `params` does not hold the rule's argument. */
  constructor(
    readonly code: MessageCode,
    readonly params: Params = NO_PARAMS,
    readonly args?: readonly unknown[],
  ) {}
}

/** What every parser returns: the value, a failure, or `undefined` for absent input. */
export type Parsed<T> = T | Failure | undefined;

/** Throws on a bound that compares false with everything, and so would let everything pass. */
export function assertBound(bound: unknown): void {
  if (typeof bound === "number" ? Number.isNaN(bound) : typeof bound !== "bigint") {
    throw new TypeError(
      `fieldtally: a bound must be a number, not ${typeof bound === "number" ? bound : typeof bound}`,
    );
  }
}

/** JSON has no bigint, so in `params` it is decimal text. */
export function toParam<T>(value: T | bigint): T | string {
  return typeof value === "bigint" ? String(value) : value;
}
