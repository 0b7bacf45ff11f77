// The page and the server both import this file.
import { type Infer, type Reader, schema } from "fieldtally";

const Address = schema((f) => ({
  street: f("street").required().trim().len(1, 100),
  city: f("city").required().trim().len(1, 100),
}));

export function readSignup(f: Reader) {
  return {
    name: f("name").required().trim().len(2, 80),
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
