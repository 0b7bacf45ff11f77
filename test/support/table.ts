import { inspect } from "node:util";
import { Validator } from "fieldtally";
import { describe, expect, test } from "vitest";

const label = (value) => inspect(value, { breakLength: Infinity, maxStringLength: 60, depth: 1, customInspect: false });

/** Runs one check both directly and as a chain step, which must agree. */
export function run(check, input, ...args) {
  const v = new Validator();
  const value = v[check]("k", input, ...args);
  const chained = new Validator();
  const field = chained.field("k", input)[check](...args);
  expect(chained.issues).toEqual(v.issues);
  expect(field.value).toEqual(check === "len" && value !== undefined ? input : value);
  return { value, messages: v.get("k"), issue: v.issues[0] };
}

/**
 * `accepts` holds [input, parsed value] pairs, where a parsed object may be given as its JSON text.
 * `refuses` holds the refused inputs by their message.
 */
export function table(check, args, { accepts = [], refuses = {} }) {
  describe(`${check}(${args.map(label).join(", ")})`, () => {
    for (const [input, expected] of accepts) {
      test(`accepts ${label(input)}`, () => {
        const { value, messages } = run(check, input, ...args);
        expect(messages).toEqual([]);
        expect(typeof expected === "string" && value?.toJSON ? value.toJSON() : value).toEqual(expected);
      });
    }
    for (const [message, inputs] of Object.entries(refuses)) {
      for (const input of inputs) {
        test(`refuses ${label(input)}`, () => {
          expect(run(check, input, ...args)).toMatchObject({ value: undefined, messages: [message] });
        });
      }
    }
  });
}

/** Pairs for inputs that parse to themselves. */
export const same = (...inputs) => inputs.map((input) => [input, input]);

export const emptyFileInput = () => new File([], "", { type: "application/octet-stream" });
