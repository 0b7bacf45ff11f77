import { beforeAll, expect, test } from "vitest";
import { startExample } from "../support/example.js";

let example = {};
beforeAll(async () => {
  example = await startExample();
  return example.stop;
});

async function post(body, headers = { "content-type": "application/json" }) {
  const response = await fetch(`${example.url}/signup`, { method: "POST", headers, body });
  return [response.status, await response.json()];
}

let count = 0;
const signUp = (changes, headers) =>
  post(
    JSON.stringify({
      name: "Ada",
      email: `ada${count++}@example.com`,
      plan: "free",
      addresses: [{ street: "1 High St", city: "Bath" }],
      terms: true,
      ...changes,
    }),
    headers,
  );

test("the curl line that it prints gets every error", async () => {
  expect(await post(/^curl .* -d '(.*)'$/m.exec(example.output)[1])).toEqual([
    400,
    { errors: { email: ["must be a valid email address"], "addresses[0].city": ["is required"] } },
  ]);
});

test("a good request gets its parsed values, once", async () => {
  const changes = { email: "Zoë <zoe@Example.com>", birthday: "1990-02-28", admin: true };
  expect(await signUp(changes)).toEqual([
    200,
    {
      name: "Ada",
      email: "zoe@example.com",
      birthday: "1990-02-28T00:00:00.000Z",
      seats: 1,
      plan: "free",
      addresses: [{ street: "1 High St", city: "Bath" }],
      terms: true,
    },
  ]);
  expect(
    await signUp({ ...changes, name: "" }, { "content-type": "application/json", "accept-language": "de" }),
  ).toEqual([400, { errors: { name: ["muss angegeben werden"], email: ["ist bereits vergeben"] } }]);
});

test("it reads a form", async () => {
  const form = new URLSearchParams(
    "name=Ada&email=form@example.com&plan=team&addresses[2].street=a&addresses[2].city=b&terms=on",
  );
  expect(await post(form, {})).toMatchObject([200, { addresses: [{ street: "a", city: "b" }] }]);
});

test.each([
  ['{"name":', "the body is not valid JSON"],
  ["", "must be an object"],
  [Buffer.from('{"name":"Zoë"}', "latin1"), "the body is not valid UTF-8"],
  [" ".repeat(100_001), "the body must be 100000 bytes or smaller", 413],
  ["[]", "must be an object"],
  ["null", "must be an object"],
])("a body that is no object is a clear error: %#", async (body, message, status = 400) => {
  expect(await post(body)).toEqual([status, { errors: { "": [message] } }]);
});

test.each([
  ["name", "\ufeff Zoë\xa0", "Zoë"],
  ["plan", "TEAM ", "team"],
  ["seats", "１２", 12],
  ["seats", "١٢", 12],
  ["phone", "\u202a+49 (0)30\u2013123 456\u202c", "+4930123456"],
  ["terms", "TRUE", true],
  ["terms", ["0", "1"], true],
])("%s typed as %j is %j", async (field, typed, value) => {
  expect(await signUp({ [field]: typed })).toMatchObject([200, { [field]: value }]);
});

test.each([
  ["name", "Zoë\0", "cannot contain ‘U+0000’"],
  ["terms", "0", "is required"],
  ["seats", "1,200", "must be written without a comma (like 1234)"],
  ["seats", "1.200", "must be a whole number"],
  ["seats", "1.2E+03", "must be a whole number"],
  ["birthday", "02/03/1990", "must be a valid date in the format ‘YYYY-MM-DD’"],
  ["birthday", 32935, "must be a valid date in the format ‘YYYY-MM-DD’"],
  ["phone", 7700900123, "must be a valid phone number"],
  ["phone", "4.477E+11", "must be a valid phone number"],
])("%s typed as %j is not guessed at", async (field, typed, message) => {
  expect(await signUp({ [field]: typed })).toEqual([400, { errors: { [field]: [message] } }]);
});
