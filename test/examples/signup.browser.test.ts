import axe from "axe-core";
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

async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
}

test("errors appear as fields are left, take the focus on submit, and go as they are corrected", async () => {
  const page = await filledIn({ name: "A", email: "ada@example", seats: "1,200", "addresses[0].city": "" });
  expect((await invalidControls(page)).map(([name]) => name)).toEqual(["name", "email", "seats"]);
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

test("it can be filled in, corrected and sent by keyboard alone", async () => {
  const page = await newPage();
  await page.goto(example.url);
  const { keyboard } = page;
  async function tabTo(name) {
    await keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.name || document.activeElement.textContent)).toContain(
      name,
    );
  }

  await tabTo("Deutsch");
  await tabTo("name");
  await keyboard.type("A");
  await tabTo("email");
  expect(await page.getByRole("alert").textContent()).toBe("must be at least 2 characters long");
  await keyboard.type("taken@example.com");
  for (const name of ["phone", "birthday", "plan"]) await tabTo(name);
  await keyboard.press("ArrowDown");
  await tabTo("seats");
  await tabTo("street");
  await keyboard.type("1 High St");
  await tabTo("city");
  await keyboard.type("Bath");
  for (const name of ["Remove", "Add an address", "terms"]) await tabTo(name);
  await keyboard.press("Space");
  await tabTo("Sign up");
  await keyboard.press("Enter");
  expect([await focused(page), (await invalidControls(page)).length]).toEqual(["name", 1]);

  await keyboard.press("End");
  await keyboard.type("da");
  await keyboard.press("Enter");
  await expect.poll(() => focused(page), { timeout: 10_000 }).toBe("email");
  await keyboard.press("Home");
  await keyboard.type("not-");
  await keyboard.press("Enter");
  expect(await page.getByRole("status").textContent()).toBe("Welcome, Ada");
  expect(await focused(page)).toBe("status");
});

test("axe finds nothing wrong, with or without errors", async () => {
  const page = await filledIn({ name: "A", "addresses[0].city": "" });
  expect(await violationsOn(page)).toEqual([]);

  await page.reload();
  await page.getByText("Remove").click();
  await page.selectOption("#language", "de");
  await page.press('[name="name"]', "Enter");
  expect((await invalidControls(page)).length).toBeGreaterThan(4);
  expect(await violationsOn(page)).toEqual([]);
});

test("nor in the summary or the welcome", async () => {
  const page = await filledIn({ email: "axe@example.com" });
  await page.route("**/signup", (route) => route.abort(), { times: 1 });
  for (const role of ["alert", "status"]) {
    await page.click("#submit");
    await page.getByRole(role).waitFor();
    expect(await violationsOn(page)).toEqual([]);
  }
});

test("the server words its own error in the page's language", async () => {
  const page = await filledIn({ email: "taken@example.com" });
  await page.selectOption("#language", "fr");
  await page.click("#submit");
  await expect.poll(async () => (await invalidControls(page))[0]?.at(-1), { timeout: 10_000 }).toBe("est déjà utilisé");
});
