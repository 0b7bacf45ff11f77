// The page and the server both import this file.
import { type Field, type Infer, type Reader, schema } from "fieldtally";

/** One line of text. Pasted text can hold line breaks, tabs and other control characters. */
const line = (field: Field, min: number, max: number) =>
  field
    .required()
    .trim()
    .len(min, max)
    .contains(/\P{Cc}/u);

const Address = schema((f) => ({
  street: line(f("street"), 1, 100),
  city: line(f("city"), 1, 100),
}));

export function readSignup(f: Reader) {
  return {
    name: line(f("name"), 2, 80),
    email: f("email").required().email().canonical(),
    phone: f("phone").phone(),
    birthday: f("birthday").date().max(new Date()),
    seats: f("seats").integer().range(1, 5000).default(1),
    plan: f("plan").required().include(["free", "team"]),
    addresses: f("addresses").list((row) => row.present().object(Address), { min: 1, max: 5 }),
    terms: f("terms").boolean().required(),
  };
}

export const Signup = schema(readSignup);
export type Signup = Infer<typeof Signup>;
