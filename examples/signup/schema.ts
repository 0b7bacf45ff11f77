// The page and the server both import this file.
import { type Infer, rule, schema, today } from "fieldtally";

const Line = rule.required().line();
const Address = schema({ street: Line.len(1, 100), city: Line.len(1, 100) });

export const Signup = schema({
  name: Line.len(2, 80),
  email: rule.required().email().canonical(),
  phone: rule.phone(),
  birthday: rule.date().max(today),
  seats: rule.integer().range(1, 5000).default(1),
  plan: rule.required().include(["free", "team"]),
  addresses: rule.list(Address, { min: 1, max: 5 }).required(),
  terms: rule.checkbox().required(),
});
export type Signup = Infer<typeof Signup>;
