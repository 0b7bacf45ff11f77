import { type DeclaredSchema, type Infer, type InferInput, lazy, type Result, rule, schema, variant } from "fieldtally";
import { expectTypeOf, test } from "vitest";

type Blank = "" | null | undefined;

const Name = rule.required().line();
const Address = schema({ city: Name });
type Address = { city: string };
const User = schema({ name: Name, age: rule.integer(), plan: rule.include(["a", "b"]).default("a"), home: Address });
type User = { name: string; age?: number; plan: "a" | "b"; home: Address };

test("an absent field is optional", () => {
  expectTypeOf<Infer<typeof User>>().toEqualTypeOf<User>();
  expectTypeOf(User.check(0)).toEqualTypeOf<Result<User>>();
  expectTypeOf<InferInput<typeof User>>().toEqualTypeOf<{
    name: string;
    age?: string | number | null | undefined;
    plan?: "a" | "b" | Blank;
    home: Address;
  }>();
});

test("function schemas and declared ones nest in each other", () => {
  const Outer = schema((f) => ({ user: f("user").present().object(User) }));
  expectTypeOf(schema({ outer: Outer }).parse(0)).toEqualTypeOf<{ outer: { user: User } }>();
  expectTypeOf<InferInput<typeof Outer>>().toBeUnknown();
});

test("a field may have the name of a member", () => {
  expectTypeOf(schema({ check: Name, parse: Name }).parse(0)).toEqualTypeOf<{ check: string; parse: string }>();
});

test("extend, pick, omit, strict and describe", () => {
  expectTypeOf(Address.extend({ city: rule.integer(), zip: Name }).parse(0)).toEqualTypeOf<{
    city?: number;
    zip: string;
  }>();
  expectTypeOf(User.pick("age").extend(Address.fields).parse(0)).toEqualTypeOf<{ age?: number; city: string }>();
  expectTypeOf(User.omit("age", "plan").parse(0)).toEqualTypeOf<{ name: string; home: Address }>();
  expectTypeOf(User.strict().describe("A user").omit().parse(0)).toEqualTypeOf<User>();
  const None = User.pick();
  expectTypeOf<keyof Infer<typeof None>>().toBeNever();
  // @ts-expect-error: no such field.
  User.pick("nmae");
  // @ts-expect-error: no such field.
  User.omit("name").omit("name");
  // @ts-expect-error: its `fields` are meant.
  User.extend(Address);
  // @ts-expect-error: the step is not called.
  schema({ name: rule.line });
});

test("patch", () => {
  const Patch = User.extend({ seats: rule.integer().default(1).nullable(), news: rule.checkbox() }).patch();
  type Patch = {
    name?: string;
    age?: number | null;
    plan?: "a" | "b";
    home?: Address;
    seats?: number | null;
    news?: boolean;
  };
  expectTypeOf<Infer<typeof Patch>>().toEqualTypeOf<Patch>();
  expectTypeOf(schema(Patch.fields).parse(0)).toEqualTypeOf<Patch>();
  expectTypeOf(User.patch().patch().parse(0)).toEqualTypeOf(User.patch().parse(0));
  expectTypeOf(Patch.pick("age").extend({ id: Name }).parse(0)).toEqualTypeOf<{ age?: number | null; id: string }>();
  const Small = Patch.pick("name", "plan");
  expectTypeOf<InferInput<typeof Small>>().toEqualTypeOf<{ name?: string | undefined; plan?: "a" | "b" | Blank }>();
});

test("refine", () => {
  const Refined = User.refine((value, v) => {
    expectTypeOf(value).toEqualTypeOf<Partial<User>>();
    v.append("age", "is wrong");
  });
  const Again = Refined.describe("A user").refine((_, v) => v.errorOrNil());
  expectTypeOf(schema({ user: Again }).parse(0)).toEqualTypeOf<{ user: User }>();
  expectTypeOf<InferInput<typeof Again>>().toEqualTypeOf<InferInput<typeof User>>();
  // @ts-expect-error: a boolean would pass everything.
  User.refine(({ age }) => age === 1);
  // @ts-expect-error: that takes `refineAsync`.
  User.refine(async () => {});
  // @ts-expect-error: derive first.
  Refined.patch();
});

test("refineAsync", () => {
  const Slow = User.refineAsync(async (_, v) => v.errorOrNil());
  expectTypeOf<Infer<typeof Slow>>().toEqualTypeOf<User>();
  expectTypeOf(
    Slow.describe("A user")
      .refine(() => {})
      .parse(0),
  ).toEqualTypeOf<Promise<User>>();
  // @ts-expect-error: a boolean would pass everything.
  User.refineAsync(async () => true);
  // @ts-expect-error: it does not nest.
  schema({ user: Slow });
  // @ts-expect-error: it does not nest.
  rule.list(Slow);
  // @ts-expect-error: it does not nest.
  rule.object(Slow);
  // @ts-expect-error: it does not nest.
  variant("type", { user: Slow });
});

test("a variant narrows by its tag", () => {
  const Place = variant("type", { home: Address.strict(), 2: User.pick("age").refine(() => {}) });
  const place = Place.parse(0);
  if (place.type === "home") expectTypeOf(place).toEqualTypeOf<{ type: "home"; city: string }>();
  else expectTypeOf(place).toEqualTypeOf<{ type: "2"; age?: number }>();
  expectTypeOf<InferInput<typeof Place>>().toEqualTypeOf<
    { type: "home"; city: string } | { type: "2"; age?: string | number | null | undefined }
  >();
  // @ts-expect-error: a member is a declared schema.
  variant("type", { home: schema(() => ({})) });
});

test("lazy", () => {
  type Tree = { name: string; children?: Tree[]; next?: Tree };
  type TreeInput = { name: string; children?: TreeInput[] | null | undefined; next?: TreeInput | null | undefined };
  const Tree = schema({
    name: Name,
    children: rule.list(lazy((): DeclaredSchema<Tree, TreeInput> => Tree)),
    next: rule.object(lazy((): DeclaredSchema<Tree, TreeInput> => Tree)),
  });
  expectTypeOf<Infer<typeof Tree>>().toEqualTypeOf<Tree>();
  expectTypeOf<InferInput<typeof Tree>>().toEqualTypeOf<TreeInput>();
  // @ts-expect-error: the schema is no such tree.
  lazy((): DeclaredSchema<Tree, TreeInput> => Address);
});

test("a function can take and give a schema", () => {
  const pageOf = <T, I>(item: DeclaredSchema<T, I>) => schema({ items: rule.required().list(item), first: item });
  expectTypeOf(pageOf(User).parse(0)).toEqualTypeOf<{ items: User[]; first: User }>();
});
