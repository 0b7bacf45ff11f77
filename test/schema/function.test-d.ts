import {
  type Color,
  type Domain,
  type EmailAddress,
  type Field,
  type Infer,
  type IpAddress,
  type Reader,
  type Result,
  rule,
  type Schema,
  schema,
  type ValidationError,
  Validator,
} from "fieldtally";
import { expectTypeOf, test } from "vitest";

declare const f: Reader;
declare const input: unknown;
declare function typeOf<S>(shape: S): Extract<ReturnType<typeof v.result<S>>, { ok: true }>["value"];
const v = new Validator();

test("direct checks", () => {
  expectTypeOf(v.email("k", input)).toEqualTypeOf<EmailAddress | undefined>();
  expectTypeOf(v.domain("k", input)).toEqualTypeOf<Domain | undefined>();
  expectTypeOf(v.ip("k", input)).toEqualTypeOf<IpAddress | undefined>();
  expectTypeOf(v.hexColor("k", input)).toEqualTypeOf<Color | undefined>();
  expectTypeOf(v.include("k", input, ["a", 2])).toEqualTypeOf<"a" | 2 | undefined>();
  expectTypeOf(v.required("k", input as string | null)).toEqualTypeOf<string | undefined>();
  expectTypeOf(v.range("k", "5", 1, 10)).toEqualTypeOf<number | undefined>();
  expectTypeOf(v.range("k", input, 1, 10)).toEqualTypeOf<number | bigint | undefined>();
  expectTypeOf(v.min("k", input, new Date())).toEqualTypeOf<Date | undefined>();
  expectTypeOf(v.errorOrNil()).toEqualTypeOf<ValidationError | null>();
  // @ts-expect-error: a promise is no error.
  v.merge(Promise.resolve(null));
});

test("required against optional", () => {
  expectTypeOf(typeOf(f("k").integer())).toEqualTypeOf<number | undefined>();
  expectTypeOf(typeOf(f("k").required().integer().range(1, 5))).toEqualTypeOf<number>();
  expectTypeOf(typeOf(f("k").bigint().min(0).present())).toEqualTypeOf<bigint>();
  expectTypeOf(typeOf(f("k").required().url().canonical())).toEqualTypeOf<string>();
  expectTypeOf(f("k").required().integer().value).toEqualTypeOf<number | undefined>();
});

test("defaults and literal unions", () => {
  expectTypeOf(typeOf(f("k").boolean().default(false))).toEqualTypeOf<boolean>();
  expectTypeOf(typeOf(f("k").text().default(null))).toEqualTypeOf<string | null>();
  expectTypeOf(typeOf(f("k").include(["a", "b"]).default("a"))).toEqualTypeOf<"a" | "b">();
  expectTypeOf(typeOf(f("k").default("a").include(["a", "b"]))).toEqualTypeOf<"a" | "b">();
  expectTypeOf(typeOf(f("k").default("none").integer())).toEqualTypeOf<number | "none">();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .text()
        .convert((text) => (text ? text.length : undefined)),
    ),
  ).toEqualTypeOf<number>();
});

test("objects and lists", () => {
  const Address = schema((f) => ({ city: f("city").required().trim() }));
  const Order = schema((f) => ({
    tags: f("tags")
      .list((tag) => tag.required().len(1, 20))
      .default([]),
    home: f("home").object(Address),
    rows: f("rows")
      .required()
      .list((row, index) => row.required().object((f) => ({ index, qty: f("qty").integer() }))),
    meta: { at: new Date(), email: v.email("k", input), name: f("name").text() },
  }));
  expectTypeOf<Infer<typeof Order>>().toEqualTypeOf<{
    tags: string[];
    home: { city: string } | undefined;
    rows: { index: number; qty: number | undefined }[];
    meta: { at: Date; email: EmailAddress | undefined; name: string | undefined };
  }>();
  expectTypeOf(Address.check(input)).toEqualTypeOf<Result<{ city: string }>>();
  expectTypeOf(
    typeOf(
      f("k")
        .text()
        .convert((text) => text.split(","))
        .list((item) => item.present().integer()),
    ),
  ).toEqualTypeOf<number[] | undefined>();
});

test("a schema that refers to itself", () => {
  interface Tree {
    children: Tree[];
  }
  const Tree: Schema<Tree> = schema((f) => ({
    children: f("children")
      .list((child) => child.required().object(Tree))
      .default([]),
  }));
  expectTypeOf(Tree.parse(input)).toEqualTypeOf<Tree>();
});

test("async", () => {
  const Slow = schema(async (f) => ({ n: f("n").required().integer() }));
  expectTypeOf(Slow.parse(input)).toEqualTypeOf<Promise<{ n: number }>>();
  expectTypeOf(Slow.check(input)).toEqualTypeOf<Promise<Result<{ n: number }>>>();
  expectTypeOf<Infer<typeof Slow>>().toEqualTypeOf<{ n: number }>();
  // @ts-expect-error: a nested schema cannot be async.
  f("k").object(Slow);
  // @ts-expect-error: nor can a nested function.
  f("k").object(async () => ({}));
  // @ts-expect-error: nor that of a list.
  f("k").list(async (item) => item);
  // @ts-expect-error: nor a rule.
  f("k").must(async () => true, "x");
  // @ts-expect-error: nor a parser.
  f("k").convert(async () => 1);
});

test("a reusable piece of chain", () => {
  const slug = (field: Field) =>
    field
      .required()
      .trim()
      .match(/^[a-z-]+$/);
  expectTypeOf(typeOf(slug(f("k")))).toEqualTypeOf<string>();
});

test("senseless chains do not compile", () => {
  // @ts-expect-error: an address is no number.
  f("k").email().range(1, 2);
  // @ts-expect-error: a number has no length.
  f("k").integer().len(1);
  // @ts-expect-error: the length of text is `len`.
  f("k").text().min(3);
  // @ts-expect-error: a date's bound is a date.
  f("k").date().min(3);
  // @ts-expect-error: a number's bound is a number.
  f("k").integer().max(new Date());
  // @ts-expect-error: nothing was parsed.
  f("k").canonical();
  // @ts-expect-error: a date has no canonical text.
  f("k").date().canonical();
  // @ts-expect-error: not in the list.
  f("k").include(["a"]).default("b");
  // @ts-expect-error: an address is no record.
  f("k")
    .email()
    .object(() => ({}));
  // @ts-expect-error: a boolean is no list.
  f("k")
    .boolean()
    .list((item) => item);
});

test("a class instance in a shape is unwrapped, unless it has methods", () => {
  class Bare {
    name = f("name").required().text();
  }
  class WithMethod extends Bare {
    greet() {}
  }
  expectTypeOf(typeOf({ user: new Bare() })).toEqualTypeOf<{ user: { name: string } }>();
  expectTypeOf(typeOf({ user: new WithMethod() })).toEqualTypeOf<{ user: WithMethod }>();
});

test("a failed result has its error, also when spread or in a shape", () => {
  const result = v.result(1);
  if (!result.ok) expectTypeOf({ ...result }.error).toEqualTypeOf<ValidationError>();
  expectTypeOf(typeOf({ result })).toEqualTypeOf<{ result: Result<number> }>();
});

test("returned errors are never a value", () => {
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .list(() => v.errorOrNil()),
    ),
  ).toEqualTypeOf<null[]>();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .object(() => v),
    ),
  ).toEqualTypeOf<null>();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .convert(() => v),
    ),
  ).toEqualTypeOf<null>();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .text()
        .convert((text) => v.errorOrNil() ?? text.length),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(schema(() => v.errorOrNil() ?? { n: 1 }).parse(input)).toEqualTypeOf<{ n: number }>();
  expectTypeOf(schema(rule.required().convert(() => v.errorOrNil() ?? "a")).parse(input)).toEqualTypeOf<string>();
  expectTypeOf(typeOf({ cause: new Error() })).toEqualTypeOf<{ cause: Error }>();
});

test("checkbox and compact leave nothing absent", () => {
  expectTypeOf(typeOf(f("k").checkbox())).toEqualTypeOf<boolean>();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .list((item) => item.integer(), { compact: true }),
    ),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    typeOf(
      f("k")
        .required()
        .list((item) => item.integer(), { split: "," }),
    ),
  ).toEqualTypeOf<(number | undefined)[]>();
});
