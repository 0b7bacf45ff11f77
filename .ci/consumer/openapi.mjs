// Makes a client's types from an API's OpenAPI file, and compiles openapi-client.mts against them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { exact, rule, schema, variant } from "fieldtally";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import openapiTS, { astToString } from "openapi-typescript";

const sent = exact.present();
const Role = schema(exact.include(["admin", "guest"])).named("Role");
const Address = schema({ city: exact.required().line() }).named("Address");
const Card = schema({ type: sent.include(["card"]), token: sent.text() }).named("Card");
const Payment = variant("type", [Card, schema({ type: sent.include(["cash"]) })]).named("Payment");
const User = schema({
  home: sent.object(Address.describe("Where they live")).nullable(),
  role: exact.use(Role).default("guest"),
  payment: Payment,
  ip: sent.ip(),
  seen: sent.dateTime(),
  size: rule.required().either([rule.integer(), rule.include(["big"])]),
}).named("User");

const content = { "application/json": { schema: resolver(User, { io: "output" }) } };
const responds = describeRoute({ responses: { 200: { description: "The user", content } } });
const app = new Hono()
  .patch("/users", responds, validator("json", User.patch()))
  .post("/users", responds, validator("json", User));

const file = JSON.stringify(await generateSpecs(app));
writeFileSync("openapi-types.mts", astToString(await openapiTS(file, { defaultNonNullable: false })));
execFileSync(
  "node_modules/.bin/tsc",
  ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "openapi-client.mts"],
  {
    stdio: "inherit",
  },
);
