import { BODY, type Marked, RUN_ALONE, STEPS } from "../chain/marks.js";
import { type Body, stepsOfBody } from "../chain/object.js";
import { openInput } from "../chain/reader.js";
import { describeStep, type Keywords, notesOf } from "../chain/rule-steps.js";
import type { Step } from "../chain/step.js";
import { resultOf } from "../errors/result.js";
import { rootScope } from "../validator/validator.js";
import { dialectOf, refuseTarget } from "./json-schema/targets.js";
import type { Documented } from "./json-schema/types.js";
import { Writer } from "./json-schema/writer.js";
import type { ObjectBody } from "./object-body.js";
import { type Check, type Published, publish } from "./publish.js";
import { checkObject, checkValue } from "./run.js";

/** Where a schema that answers with promises keeps its body, out of the sight of what nests schemas. */
export const ASYNC_BODY: unique symbol = /* @__PURE__ */ Symbol("async body");

/** The members that run a declared schema, and its marks. */
export type Declared = Published & Documented & Marked & { readonly [ASYNC_BODY]?: ObjectBody };

function declare(check: Check, steps: readonly Step[]): Published & Documented {
  const published = publish(check);
  const write = (side: "input" | "output", target: unknown) => new Writer(side, dialectOf(target)).document(steps);
  return {
    ...published,
    "~standard": {
      ...published["~standard"],
      jsonSchema: {
        input: (options) => write("input", options?.target),
        output: (options) => write("output", options?.target),
      },
    },
    toJsonSchema(options) {
      // A target in place of the options must not be taken for none.
      if (options != null && typeof options !== "object") refuseTarget();
      return write("input", options?.target ?? "draft-2020-12");
    },
  };
}

function marksOf(steps: readonly Step[]): Marked {
  return { [STEPS]: steps, [RUN_ALONE]: (value, options) => checkValue(steps, value, options) };
}

export function declareSteps(steps: readonly Step[]): Declared {
  return { ...declare((input, options) => checkValue(steps, input, options), steps), ...marksOf(steps) };
}

export function declareBody(body: Body): Declared {
  const steps = stepsOfBody(body);
  return { ...declare((input, options) => checkObject(body, input, options), steps), ...marksOf(steps), [BODY]: body };
}

export function declareAsyncBody(body: ObjectBody): Declared {
  const check: Check = async (input, options) => {
    const scope = rootScope(options);
    const { source } = openInput(input, scope);
    const read = source && (await body.readAsync(source, scope));
    return resultOf(scope, read?.value);
  };
  return { ...declare(check, stepsOfBody(body)), [ASYNC_BODY]: body };
}

/** The schema of a whole input that one rule reads. */
export function ruleSchema(steps: readonly Step[]): object {
  return {
    ...declareSteps(steps),
    describe: (text: string, keywords?: Keywords) => ruleSchema([...steps, describeStep(notesOf(text, keywords))]),
  };
}
