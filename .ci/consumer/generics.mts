// A project that emits declarations can export helpers that are generic over rules and schemas, and a schema's members.
import {
  type DeclaredSchema,
  exact,
  lazy,
  type ObjectSchema,
  type Rule,
  type RuleLike,
  rule,
  schema,
  variant,
} from "fieldtally";

export const pageOf = <Item extends RuleLike>(item: Item) => schema({ items: rule.present().list(item) });

export const nested = <S extends DeclaredSchema<unknown>>(item: S) =>
  [
    rule.text().use(item),
    rule.object(item).nullable(),
    rule.list(item, { compact: true }),
    rule.record(item),
    exact.list(item).nullable(),
    exact.use(item),
    rule.either([item, rule.text()]),
    lazy(() => item),
    schema(item),
    schema({ item }).patch(),
    schema((f) => ({ item: f("item").use(item) })),
  ] as const;

export const derived = <F,>(base: ObjectSchema<F>, name: keyof F) =>
  [base.extend({ id: rule.uuid() }), base.omit(name), base.patch(), base.refine(() => {}), base.parse({})] as const;

export const continued = <T, A, I, B>(start: Rule<T, A, I, B>) => start.use(start).nullable();
export const countsOf = <Key extends string>(keys: Key[]) => rule.record(rule.integer(), { key: rule.include(keys) });
export const replyOf = <T, I>(data: DeclaredSchema<T, I>) => variant("status", { ok: schema({ data }) });
export const unionOf = <Members extends Record<string, ObjectSchema<object>>>(members: Members) =>
  variant("type", members);

const Item = schema({ sku: rule.required().line() });
export const page: { items: { sku: string }[] } = pageOf(Item).parse({});
export const patch: { sku?: string } = derived(Item, "sku")[2].parse({});
export const reply: { status: "ok"; data: { sku: string } } = replyOf(Item).parse({});

export const { toJsonSchema, "~standard": standard } = Item;
export const outcome = schema((f) => ({ sku: f("sku").line() }))["~standard"].validate({});
