import type { Scope } from "../errors/scope.js";
import type { Custom } from "../messages/types.js";
import { Failure } from "../parse/failure.js";
import { parseSource, type Source } from "../source/source.js";
import type { Validator } from "../validator/validator.js";
import type { Field } from "./field.js";
import { enter, leave } from "./nesting.js";
import { present } from "./presence.js";
import { type Reader, readerOf } from "./reader.js";
import { unwrap } from "./shape.js";
import { actionStep, runSteps, type Step } from "./step.js";

/** A schema's function: it reads fields with `f`, may add errors to `v`, and returns the shape of the value. */
export type Definition<S> = (f: Reader, v: Validator) => S;

/** What reads the fields of an object, adds their errors to its scope, and gives its value. */
export interface Body {
  read(source: Source, scope: Scope): unknown;
}

export class FunctionBody implements Body {
  constructor(private readonly define: Definition<unknown>) {}

  read(source: Source, scope: Scope): unknown {
    const { define } = this;
    return unwrap(define(readerOf(source, scope), scope.validator()), scope);
  }
}

/** The field's object as a source. Where it is absent or no object, that is the outcome of the step instead. */
export function sourceOf(field: Field, custom: Custom): Source | undefined {
  const source = parseSource(field.current);
  if (source !== undefined && !(source instanceof Failure)) return source;
  field.take(source, custom);
  return undefined;
}

export function object(field: Field, custom: Custom, body: Body): void {
  const source = sourceOf(field, custom);
  const inner = source && enter(field);
  if (inner) leave(field, inner, body.read(source, inner));
}

/** `object` with a rule, or with a schema whose body is not known yet. */
export function objectByRule(field: Field, custom: Custom, steps: readonly Step[]): void {
  if (!sourceOf(field, custom)) return;
  // The rule says what the object holds, and not whether it may be absent.
  const { presence } = field;
  field.presence = undefined;
  runSteps(field, steps);
  field.presence = presence;
}

/** What the schema of an object means where a rule is taken: `present().object(it)`. */
export function stepsOfBody(body: Body): readonly Step[] {
  return [actionStep("present", present), actionStep("object", object, body)];
}
