// openapi.mjs writes the types that this imports, and then compiles it.
import type { components, operations } from "./openapi-types.mjs";

type Schemas = components["schemas"];
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Body<Name extends keyof operations> = NonNullable<operations[Name]["requestBody"]>["content"]["application/json"];

true satisfies Same<keyof Schemas, "Address" | "Card" | "Payment" | "Role" | "User" | "UserOutput">;
true satisfies Same<Body<"postUsers">, Schemas["User"]>;
true satisfies Same<Body<"patchUsers">["home"], Schemas["Address"] | null | undefined>;
true satisfies Same<operations["postUsers"]["responses"][200]["content"]["application/json"], Schemas["UserOutput"]>;
true satisfies Same<Schemas["User"]["role"], "admin" | "guest" | undefined>;
true satisfies Same<Schemas["UserOutput"]["role"], "admin" | "guest">;
true satisfies Same<Schemas["User"]["ip"], string>;
true satisfies Same<Schemas["UserOutput"]["seen"], string>;
true satisfies Same<Schemas["User"]["size"], number | "big">;

({ type: "card", token: "a" }) satisfies Schemas["Payment"];
// @ts-expect-error A union takes no unknown key.
({ type: "card", token: "a", tokne: "a" }) satisfies Schemas["Payment"];
