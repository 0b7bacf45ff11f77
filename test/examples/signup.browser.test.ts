import { beforeAll, expect, test } from "vitest";
import { focused, invalidControls, newPage } from "../support/browser.js";
import { startExample } from "../support/example.js";

const HINT = "Try taken@example.com to see an error from the server.";

let example = {};
beforeAll(async () => {
  example = await startExample();
  return example.stop;
});

async function filledIn(changes) {
  const page = await newPage();
  await page.goto(example.url);
  const values = {
    name: "Ada",
    email: "ada@example.com",
    "addresses[0].street": "1 High St",
    "addresses[0].city": "Bath",
    ...changes,
  };
  for (const [name, value] of Object.entries(values)) await page.fill(`input[name="${name}"]`, value);
  await page.getByLabel("Team").check();
  await page.getByLabel("I accept the terms").check();
  return page;
}

test("errors appear on submit, take the focus, and go as they are corrected", async () => {
  const page = await filledIn({ name: "A", email: "ada@example", seats: "1,200", "addresses[0].city": "" });
  expect(await invalidControls(page)).toEqual([]);
  await page.click("#submit");
  expect(await invalidControls(page)).toEqual([
    ["name", "must be at least 2 characters long"],
    ["email", HINT, "must be a valid email address"],
    ["seats", "must be written without a comma (like 1234)"],
    ["addresses[0].city", "is required"],
  ]);
  expect(await focused(page)).toBe("name");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  await page.getByLabel("Email", { exact: true }).fill("ada@example.com");
  expect((await invalidControls(page)).map(([name]) => name)).toEqual(["name", "seats", "addresses[0].city"]);
  expect([await focused(page), await page.getAttribute('[name="email"]', "aria-describedby")]).toEqual([
    "email",
    "email-hint",
  ]);

  await page.selectOption("#language", "de");
  expect((await invalidControls(page))[0]).toEqual(["name", "muss mindestens 2 Zeichen lang sein"]);
  expect(await page.textContent("h1")).toBe("Konto erstellen");
});

test("rows can be added and removed", async () => {
  const page = await filledIn();
  await page.click("#add");
  await page.keyboard.type("2 Low St");
  await page.getByText("Remove").first().click();
  await page.click("#submit");
  expect(await invalidControls(page)).toEqual([["addresses[1].city", "is required"]]);
  await page.getByText("Remove").click();
  expect(await invalidControls(page)).toEqual([["addresses", "must have at least 1 item"]]);
});

test("the server's error stays until its field is edited, and then the sign-up succeeds", async () => {
  const page = await filledIn({ email: "taken@example.com" });
  const taken = [["email", HINT, "is already taken"]];
  await page.click("#submit");
  await expect.poll(() => invalidControls(page), { timeout: 10_000 }).toEqual(taken);
  expect(await focused(page)).toBe("email");
  await page.fill('input[name="name"]', "<b>Ada</b>");
  expect(await invalidControls(page)).toEqual(taken);
  await page.fill('[name="email"]', "new@example.com");
  expect(await invalidControls(page)).toEqual([]);
  await page.keyboard.press("Enter");
  expect(await page.getByRole("status").textContent()).toBe("Welcome, <b>Ada</b>");
});

test("an error with no control is in the summary", async () => {
  const page = await filledIn();
  await page.route("**/signup", (route) => route.abort());
  await page.click("#submit");
  expect(await page.getByRole("alert").textContent()).toBe("The server cannot be reached, please try again.");
  expect(await focused(page)).toBe("alert");
});
