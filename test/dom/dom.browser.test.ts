import { describe, expect, test } from "vitest";
import { focused, invalidControls } from "../support/browser.js";
import { domBranches, pageWith } from "../support/page.js";

const show = (page, errors) => page.evaluate((errors) => lib.showErrors(form, errors), errors);

describe("showErrors", () => {
  test("finds controls however their names are spelt, and focuses the first on the page", async () => {
    const page = await pageWith(`
      <input name="off" disabled><input name="a[b]"><input name="rows.0.x"><input name="elements">
      <input type="checkbox" name="tags[]"><input type="checkbox" name="tags[]" checked><input type="checkbox" name="tags[]" id="third" checked>
      <select name="many" multiple></select><input type="radio" name="plan"><input type="radio" name="plan">`);
    await show(page, {
      plan: ["5"],
      "many[3]": ["4"],
      "tags[1]": ["3"],
      "rows[0].x": ["2"],
      "a.b": ["1", "too"],
      off: ["0"],
      elements: [],
    });
    expect(await invalidControls(page)).toEqual([
      ["off", "0"],
      ["a[b]", "1, too"],
      ["rows.0.x", "2"],
      ["tags[]", "3"],
      ["many", "4"],
      ["plan", "5"],
      ["plan", "5"],
    ]);
    expect([
      await page.getAttribute("#third", "aria-invalid"),
      await focused(page),
      await page.getByRole("alert").count(),
    ]).toEqual(["true", "a[b]", 0]);
  });

  test("lists what has no visible control, and keeps markup as text", async () => {
    const page = await pageWith(
      '<input name="a"><input type="hidden" name="token"><p style="display:none"><input name="b"></p>',
    );
    await show(page, { a: ["<img src=x>"], token: ["expired"], b: ["unseen"], "<i>": ["<b>x</b>"], "": ["whole"] });
    expect(await page.getByRole("alert").getByRole("listitem").allTextContents()).toEqual([
      "token: expired.",
      "b: unseen.",
      "<i>: <b>x</b>.",
      "whole.",
    ]);
    expect([await invalidControls(page), await page.locator("img, b, i").count()]).toEqual([[["a", "<img src=x>"]], 0]);
  });

  test("keeps out of labels, and leaves no trace once cleared", async () => {
    const page = await pageWith(
      '<label>A <input name="a" aria-describedby="x" aria-invalid="false"></label><input name="b" id="b"><label for="b">B</label><fieldset name="c"><input name="d"></fieldset>',
    );
    const before = await page.innerHTML("form");
    await show(page, { a: ["1"], "a[]": ["2"], b: ["3"], other: ["4"] });
    expect(await page.locator("label + .fieldtally-error").count()).toBe(2);
    await show(page, { "none[0]": ["6"] });
    expect(await focused(page)).toBe("alert");
    await show(page, { c: ["5"] });
    expect([await invalidControls(page), await focused(page)]).toEqual([[["c", "5"]], "d"]);
    await show(page, {});
    expect(await page.innerHTML("form")).toBe(before);
  });
});

describe("bindForm", () => {
  test("reads the form as the browser sends it, and unbinds", async () => {
    const page = await pageWith(
      '<input name="n" required><input type="checkbox" name="box"><input type="file" name="file"><button name="go" value="save">Go</button><button type="reset">Reset</button>',
    );
    await page.evaluate(() => {
      const Form = lib.schema((f) => ({
        n: f("n").required().integer(),
        box: f("box").boolean().default(false),
        file: f("file").file().default(null),
        go: f("go").text(),
      }));
      window.values = [];
      window.unbind = lib.bindForm(form, Form, (value) => values.push(value));
    });
    await page.getByText("Go").click();
    expect(await invalidControls(page)).toEqual([["n", "must be set"]]);
    await page.getByText("Reset").click();
    await page.fill('[name="n"]', "x");
    expect(await invalidControls(page)).toEqual([]);
    await page.fill('[name="n"]', "7");
    await page.getByText("Go").click();
    expect(await page.evaluate(() => values)).toEqual([{ n: 7, box: false, file: null, go: "save" }]);
    await page.evaluate(() => unbind());
    await page.fill('[name="n"]', "x");
    expect([await invalidControls(page), await page.evaluate(() => form.noValidate)]).toEqual([[], false]);
  });

  test("keeps another's error until its control is edited, and an unchanged summary in place", async () => {
    const page = await pageWith('<input name="a"><input name="b"><button>Go</button>');
    await page.evaluate(() =>
      lib.bindForm(
        form,
        lib.schema((f) => f("b").integer()),
        () => {},
      ),
    );
    await page.fill('[name="b"]', "x");
    await show(page, { a: ["taken"], "": ["whole"] });
    await page.$eval('[role="alert"]', (summary) => summary.setAttribute("id", "first"));
    await page.fill('[name="b"]', "y");
    expect([await invalidControls(page), await page.textContent("#first")]).toEqual([[["a", "taken"]], "whole."]);
    await page.fill('[name="a"]', "other");
    expect(await invalidControls(page)).toEqual([]);

    await page.evaluate(() => form.requestSubmit());
    expect([await invalidControls(page), await page.getByRole("alert").count()]).toEqual([
      [["b", "must be a whole number"]],
      0,
    ]);
    await page.fill('[name="b"]', "1");
    expect(await invalidControls(page)).toEqual([]);
  });

  test("takes only the latest answer of an async schema", async () => {
    const page = await pageWith('<input name="n" value="1"><button>Go</button>');
    await page.evaluate(() => {
      Object.assign(window, { values: [], waiting: [] });
      const Slow = lib.schema(async (f) => {
        await new Promise((resolve) => waiting.push(resolve));
        return f("n").integer().range(1, 5);
      });
      lib.bindForm(form, Slow, (value) => values.push(value));
    });
    await page.getByText("Go").dblclick();
    await page.fill("input", "x");
    await page.fill("input", "9");
    await page.evaluate(async () => {
      for (const resolve of waiting.reverse()) await new Promise((next) => setTimeout(next, 0, resolve()));
    });
    expect([await invalidControls(page), await page.evaluate(() => values)]).toEqual([
      [["n", "must be 5 or lower"]],
      [1],
    ]);
  });
});

test("host names get the same answers from Chromium's URL as from Node's", async () => {
  const page = await pageWith("");
  const hosts = [
    "Bücher.example",
    "例え。jp。",
    "faß.example",
    "xn--a.com",
    "xn--abc-.com",
    "a\xa0b.example",
    "a＊b.example",
    "0x7f.1",
    "-ü.example",
  ];
  expect(
    await page.evaluate((hosts) => hosts.map((host) => new lib.Validator().domain("k", host)?.name ?? null), hosts),
  ).toEqual(["xn--bcher-kva.example", "xn--r8jz45g.jp", "xn--fa-hia.example", ...Array(6).fill(null)]);
});

test("the tests above take 95% of the branches of src/dom", () => {
  const { total, pct } = domBranches();
  expect(total).toBeGreaterThan(0);
  expect(pct).toBeGreaterThanOrEqual(95);
});
