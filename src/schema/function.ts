import { isPromise, kindOf } from "../base/kind.js";
import { BODY, DEFINITION, type Marked, STEPS } from "../chain/marks.js";
import { type Definition, FunctionBody, stepsOfBody } from "../chain/object.js";
import { Validator } from "../validator/validator.js";
import { type Published, publish } from "./publish.js";

export function functionSchema(define: Definition<unknown>): Published & Marked {
  const published = publish((input, options) => {
    const v = new Validator(options);
    const shape = define(v.from(input), v);
    return isPromise(shape) ? shape.then((ready) => v.result(ready)) : v.result(shape);
  });
  if (kindOf(define) === "AsyncFunction") return { ...published, [DEFINITION]: define };
  const body = new FunctionBody(define);
  return { ...published, [DEFINITION]: define, [BODY]: body, [STEPS]: stepsOfBody(body) };
}
