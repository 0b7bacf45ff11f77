import { schema, Validator } from "fieldtally";
import { expectTypeOf, test } from "vitest";

declare const input: unknown;
declare const today: (timeZone?: string) => Date;
const v = new Validator();

test("a function as a bound infers as a plain bound does", () => {
  expectTypeOf(v.min("k", input, today)).toEqualTypeOf<Date | undefined>();
  expectTypeOf(v.max("k", "5", () => 9)).toEqualTypeOf<number | undefined>();
  expectTypeOf(v.max("k", 5n, () => 9n)).toEqualTypeOf<bigint | undefined>();
  expectTypeOf(v.max<string, number>("k", "5", 9)).toEqualTypeOf<number | undefined>();
  const Order = schema((f) => ({
    day: f("day").required().date().min(today),
    raw: f("raw").required().min(today),
    count: f("count")
      .required()
      .integer()
      .max(() => 9)
      .above(0),
    price: f("price").required().decimal({ places: 2, min: "0.01" }),
  }));
  expectTypeOf(Order.parse(input)).toEqualTypeOf<{ day: Date; raw: Date; count: number; price: string }>();
});

test("a function must give a bound of the value's kind", () => {
  const nine = () => 9;
  // @ts-expect-error: a number has no date as its bound.
  v.field("k", input).integer().min(today);
  // @ts-expect-error: a date has no number as its bound.
  v.field("k", input).date().min(nine);
  // @ts-expect-error: the function gets no argument.
  v.max("k", input, (stock: number) => stock);
  // @ts-expect-error: a float would round the amount, so `decimal` has bounds of its own.
  v.field("k", input).decimal().above(0);
});
