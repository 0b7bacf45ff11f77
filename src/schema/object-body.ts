import { misuse, refusePromise } from "../base/misuse.js";
import type { Body } from "../chain/object.js";
import type { Keywords } from "../chain/rule-steps.js";
import { placeOfKey, placeOfProperty, ROOT } from "../errors/path.js";
import { mergeReturned } from "../errors/returned.js";
import type { Scope } from "../errors/scope.js";
import { Failure, INVALID } from "../parse/failure.js";
import { namesOf, type Source } from "../source/source.js";
import type { Validator } from "../validator/validator.js";
import { type FieldsReader, fieldsReader, type NamedRule } from "./fields.js";

export interface Refinement {
  readonly refine: (value: Record<string, unknown>, v: Validator) => unknown;
  readonly isAsync: boolean;
}

/** All that the schema of an object says. */
export interface ObjectPlan {
  readonly fields: readonly NamedRule[];
  readonly isStrict: boolean;
  readonly refinements: readonly Refinement[];
  readonly notes: Keywords;
  /** The name that a variant has read for it. */
  readonly tag?: string;
}

/** A form nests `hub.mode` under `hub`, where JSON may have either. */
export function keysNamedBy(name: string): string[] {
  return [name, `${placeOfKey(name).path[0] ?? name}`];
}

function takeReturned(returned: unknown, scope: Scope): void {
  if (returned == null) return;
  refusePromise(returned, "outside refineAsync(), the result of refine()");
  if (typeof returned !== "object") {
    misuse("refine() adds its errors with v.append(key, message), and returns nothing or a ValidationError");
  }
  mergeReturned(scope, ROOT, returned);
}

/** Reads an object by declared rules. */
export class ObjectBody implements Body {
  private readonly knownKeys: ReadonlySet<string>;

  constructor(
    readonly plan: ObjectPlan,
    readonly readFields: FieldsReader = fieldsReader(plan.fields),
  ) {
    const names = plan.fields.map(({ name }) => name).concat(plan.tag ?? []);
    this.knownKeys = new Set(plan.isStrict ? names.flatMap(keysNamedBy) : []);
  }

  read(source: Source, scope: Scope): Record<string, unknown> {
    const { refinements } = this.plan;
    if (!refinements.length) return this.readUnrefined(source, scope);
    // Before the fields, so that it sees their errors.
    const v = scope.validator();
    const value = this.readUnrefined(source, scope);
    for (const { refine } of refinements) takeReturned(refine(value, v), scope);
    return value;
  }

  async readAsync(source: Source, scope: Scope): Promise<{ value: Record<string, unknown> }> {
    const v = scope.validator();
    const value = this.readUnrefined(source, scope);
    for (const { refine, isAsync } of this.plan.refinements) {
      const returned = refine(value, v);
      takeReturned(isAsync ? await returned : returned, scope);
    }
    // Wrapped, since a field may be named `then`.
    return { value };
  }

  private readUnrefined(source: Source, scope: Scope): Record<string, unknown> {
    const value = this.readFields(source, scope);
    if (this.plan.isStrict) this.refuseUnknownKeys(source, scope);
    return value;
  }

  private refuseUnknownKeys(source: Source, scope: Scope): void {
    let keys: string[] = [];
    try {
      keys = namesOf(source);
    } catch {
      // A proxy threw.
      scope.report(ROOT, INVALID);
    }
    for (const key of keys) {
      if (this.knownKeys.has(key)) continue;
      scope.report(placeOfProperty(key), new Failure("unknownKey"));
      if (scope.tally.full) break;
    }
  }
}
