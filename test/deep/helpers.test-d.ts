import {
  allowFieldWhen,
  type FieldError,
  requireExactlyNOf,
  requireFieldLen,
  requireFieldValue,
  requireFieldWhen,
  requireOneOf,
  type Validatable,
} from "fieldtally/deep";
import { expectTypeOf, test } from "vitest";

class Item implements Validatable {
  type: "Book" | "Film" = "Book";
  isbn?: string;
  validate() {
    return [
      requireFieldValue(this, "isbn"),
      requireFieldWhen(this, "isbn", "type", "Book"),
      requireOneOf(this, "type", "isbn"),
    ];
  }
}

test("field names are typed", () => {
  const item = new Item();
  expectTypeOf(requireFieldLen(item, "isbn", 13)).toEqualTypeOf<FieldError | null>();
  // @ts-expect-error: misspelt.
  requireFieldValue(item, "isnb");
  // @ts-expect-error: misspelt.
  requireOneOf(item, "type", "isnb");
  // @ts-expect-error: misspelt.
  requireExactlyNOf(item, 1, "typ");
  // @ts-expect-error: misspelt.
  requireFieldWhen(item, "isbn", "typ", "Book");
  // @ts-expect-error: no such type.
  allowFieldWhen(item, "isbn", "type", "Boook");
});
