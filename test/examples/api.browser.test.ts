import { beforeAll, expect, test } from "vitest";
import { newPage } from "../support/browser.js";
import { startExample } from "../support/example.js";

let example = {};
beforeAll(async () => {
  example = await startExample("start:api");
  return example.stop;
});

test("Swagger UI sends its own example and a bad body, and asks no other host", async () => {
  const page = await newPage();
  const elsewhere = [];
  await page.route(
    (url) => url.origin !== example.url,
    (route) => {
      elsewhere.push(route.request().url());
      return route.abort();
    },
  );
  await page.goto(example.url);
  const create = page.locator(".opblock-post");
  await create.locator(".opblock-summary-control").click();

  async function execute(status) {
    await create.getByRole("button", { name: "Execute" }).click();
    const shown = create.locator(".live-responses-table .response");
    await shown.locator(".response-col_status", { hasText: status }).waitFor();
    return JSON.parse(await shown.locator(".highlight-code code").innerText());
  }

  expect(await execute("201")).toMatchObject({ id: expect.any(String), status: "open" });
  await create.locator("textarea").fill('{ "title": "Tea", "priority": "1" }');
  expect(await execute("400")).toEqual({ errors: { priority: ["must be a whole number"] } });
  expect([elsewhere, await page.locator(".errors-wrapper").count()]).toEqual([[], 0]);
});
