import { getRequestListener } from "@hono/node-server";
import { schema } from "fieldtally";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { newPage } from "../support/browser.js";
import { listen } from "../support/listen.js";
import { chosen, lastTicked, picked, table } from "./table.js";

// The form and the schema are those of the table in the manual.
const CONTROLS = table.map(({ controls }) => `<p>${controls}</p>`).join("");
const fields = Object.fromEntries(table.map(({ name, chain }) => [name, new Function("f", `return ${chain}`)]));

const typed = (text) => (controls) => controls.fill(text);
const upload = (name) => expect.objectContaining({ name, size: 3 });
const asItIs = () => {};

/** For each name: what the person does, the value that gives, and the value where they do nothing. */
const CASES = {
  name: [typed(" Zoë & Ada+1 "), "Zoë & Ada+1"],
  tags: [typed("a, b,"), ["a", "b"]],
  price: [typed("8.1"), "8.10"],
  bio: [typed(`${"a\n".repeat(99)}bc`), `${"a\n".repeat(99)}bc`],
  password: [typed(" secret "), " secret "],
  id: [asItIs, 7, 7],
  email: [typed("ada@Example.com"), "ada@example.com"],
  cc: [typed("a@example.com, b@example.com"), ["a@example.com", "b@example.com"]],
  site: [typed("https://Example.com"), "https://example.com/"],
  phone: [typed("+44 20 7946 0958"), "+442079460958"],
  count: [typed("12"), 12],
  weight: [typed("1.5"), 1.5],
  volume: [typed("0"), 0, 5],
  color: [typed("#ff8800"), "#ff8800", "#000000"],
  day: [typed("2024-02-29"), new Date("2024-02-29")],
  month: [typed("2025-07"), new Date("2025-07-01")],
  week: [typed("2025-W27"), "2025-W27"],
  time: [typed("21:30"), new Date("1970-01-01T21:30Z")],
  start: [typed("2025-07-04T14:30"), new Date("2025-07-04T12:30Z")],
  lap: [typed("00:01:05"), new Date("1970-01-01T00:01:05Z")],
  news: [lastTicked, true, false],
  public: [lastTicked, true, false],
  days: [lastTicked, ["sun"], []],
  plan: [lastTicked, "pro"],
  size: [chosen("m"), "m"],
  langs: [chosen(["fr"]), ["fr"]],
  sheet: [picked("application/vnd.ms-excel", "März.csv"), upload("März.csv")],
  photos: [picked("image/png", "a.png", "b.png"), [upload("a.png"), upload("b.png")]],
  rows: [(controls) => controls.last().fill("2"), [{}, { qty: 2 }], [{}, {}]],
  action: [asItIs, "save", "save"],
};

/** Submits the form to a server, and gives each chain's value there, or its errors. */
async function submit(enctype, fillIn) {
  const values = {};
  const app = new Hono()
    .get("/", (c) =>
      c.html(`<!doctype html><form method="post" action="/sent" enctype="${enctype}">${CONTROLS}</form>`),
    )
    .post("/sent", async (c) => {
      const data = await c.req.formData();
      for (const [name, field] of Object.entries(fields)) {
        const result = schema(field).check(data);
        values[name] = result.ok ? result.value : result.errors;
      }
      return c.text("Received");
    });
  const page = await newPage();
  await page.goto(await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false })));
  await fillIn(page);
  await page.getByText("Save").click();
  await page.waitForURL("**/sent");
  return values;
}

async function fillInAll(page) {
  for (const [name, [act]] of Object.entries(CASES)) await act(page.locator(`[name="${name}"], [name^="${name}["]`));
}

const column = (index) => Object.fromEntries(Object.entries(CASES).map(([name, cells]) => [name, cells[index]]));
const [FILLED, UNTOUCHED] = [column(1), column(2)];

test("every row of the table has a case", () => {
  expect(Object.keys(fields)).toEqual(Object.keys(CASES));
});

describe("multipart", () => {
  test("each chain reads its control", async () => {
    expect(await submit("multipart/form-data", fillInAll)).toEqual(FILLED);
  });

  test("each chain takes its control untouched", async () => {
    expect(await submit("multipart/form-data", asItIs)).toEqual(UNTOUCHED);
  });
});

describe("urlencoded", () => {
  test("each chain reads its control, and file names are no files", async () => {
    expect(await submit("application/x-www-form-urlencoded", fillInAll)).toEqual({
      ...FILLED,
      sheet: { sheet: ["must be a file"] },
      photos: { "photos[0]": ["must be a file"], "photos[1]": ["must be a file"] },
    });
  });

  test("each chain takes its control untouched", async () => {
    expect(await submit("application/x-www-form-urlencoded", asItIs)).toEqual(UNTOUCHED);
  });
});
