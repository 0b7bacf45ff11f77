// A project that emits declarations can export any rule or schema, and what it gets from them.
import { adopt, type DeclaredSchema, exact, type InferInput, lazy, rule, schema, Validator, variant } from "fieldtally";

export const Name = rule.required().line().len(1, 100);
export const Address = schema({ city: Name, zip: rule.integer() });

export const rules = [
  rule,
  rule.bigint().nullable(),
  rule.range(1, 2),
  rule.min(1),
  rule.above(1).default(2),
  rule.exclude(["a"]),
  rule.checkbox(),
  rule.date().max(new Date()),
  rule.email().default(null),
  rule.file(),
  rule.convert(String),
  rule.use(Address),
  rule.object(Address).nullable(),
  rule.object((f) => ({ count: f("count").integer() })),
  rule.list(rule.integer(), { split: "," }).default([]),
  rule.list((item) => item.integer()),
  rule.record(rule.integer()),
  rule.record(Address, { key: rule.include(["home", "work"]) }),
  rule.either([Address, rule.boolean()]),
  rule.exclude([true]),
  rule.include({ A: "a" }),
  exact,
  exact.present().bigint().nullable(),
  exact.min(1).default(1),
  exact.url().asSent(),
  exact.list(Address),
  exact.record(exact),
  exact.use(Name).nullable(),
  rule.use(exact.day()),
  adopt(Address),
] as const;

export const User = Address.extend({ home: Address, plan: rule.include(["free", "team"]).default("free") }).strict();
export const Patch = User.omit("zip").patch().describe("A change");
export const Refined = User.pick("city", "zip").refine(() => {});
export const Slow = Refined.refineAsync(async () => {});
export const Place = variant("type", { home: Address, work: Refined });
export const Tagged = variant("type", [Address.extend({ type: exact.include([1]) })]).named("Tagged");
export const Places = schema(rule.list(Place));
export const Later = lazy(() => Address);
export const Made = schema((f) => ({ count: f("count").min(1), name: f("name").use(Name.describe("A name")) }));
export const pageOf = <T, I>(item: DeclaredSchema<T, I>) => schema({ first: item, items: rule.list(item) });

export const { fields } = Patch;
export const values = [Patch.parse({}), Place.check({}), Made.parse({})] as const;
export const field = new Validator().field("zip", "").use(rule.integer().nullable());
export const input = (given: InferInput<typeof Patch>) => ({ ...given });
