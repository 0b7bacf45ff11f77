import { schema } from "fieldtally";
import { describe, expect, test } from "vitest";

const Order = schema((f) => ({
  name: f("name").required().trim(),
  count: f("count").required().integer(),
  gift: f("gift").boolean().default(false),
  tags: f("tags")
    .list((tag) => tag.required().text())
    .default([]),
  ship: f("ship").object((f) => ({ city: f("city").text() })),
  rows: f("rows").list((row, index) => row.required().object((f) => ({ index, qty: f("qty").required().integer() }))),
  photo: f("photo").file(),
}));
const read = (query, ...names) => schema((f) => names.map(f)).parse(new URLSearchParams(query));
const order = (query) => Order.check(new URLSearchParams(`name=Ada&count=0&${query}`));

test("JSON, URLSearchParams and multipart FormData give the same value", async () => {
  const value = Order.parse({
    name: "Zoë",
    count: 0,
    tags: ["a", "b"],
    ship: { city: "Bonn" },
    rows: [{ qty: 1 }, { qty: 2 }],
  });
  const params = new URLSearchParams(
    "name=Zoë&count=0&tags=a&tags=b&ship[city]=Bonn&rows[0].qty=1&rows[1][qty]=2&photo=",
  );
  // As a browser writes it, with its part for a file input that was left empty.
  const parts = [...params].map(([name, text]) =>
    name === "photo"
      ? 'name="photo"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n'
      : `name="${name}"\r\n\r\n${text}`,
  );
  const body = `${parts.map((part) => `--boundary\r\nContent-Disposition: form-data; ${part}\r\n`).join("")}--boundary--\r\n`;
  const multipart = await new Response(body, {
    headers: { "content-type": "multipart/form-data; boundary=boundary" },
  }).formData();
  expect(value).toMatchObject({ count: 0, gift: false, photo: undefined });
  expect(Order.parse(params)).toStrictEqual(value);
  expect(Order.parse(multipart)).toStrictEqual(value);
});

test.each([
  ["a=1", "1"],
  ["a=1&a=2", ["1", "2"]],
  ["a[]=1", ["1"]],
  ["a[10]=2&a[9]=1", ["1", "2"]],
  ["a.0.b=1&a[0][c]=2", [{ b: "1", c: "2" }]],
  ["a[].b=1&a[].b=2", [{ b: "1" }, { b: "2" }]],
  ["a[0][]=1&a[0][]=2", [["1", "2"]]],
  ["a[]=3&a=2&a[5]=1", ["1", "2", "3"]],
  ["a[0]=1&a[b]=2", { 0: "1", b: "2" }],
  ["a[01]=1&a[-1]=2&a[99999999999999999999]=3", { "01": "1", "-1": "2", "99999999999999999999": "3" }],
  ["a=1&a.b=2", ["1", { b: "2" }]],
  ["a[=1&=2&[]=3", undefined],
])("%s is %j", (query, value) => {
  expect(read(query, "a")).toEqual([value]);
});

test("a control's full name can be read too", () => {
  expect(
    read("hub.mode=a&tags[]=b&rows[7].qty=c&odd[=d", "hub.mode", "tags[]", "rows[7].qty", "rows[0].qty", "odd["),
  ).toEqual(["a", ["b"], "c", undefined, "d"]);
});

test("deleted rows leave no holes, and errors keep the index that was sent", () => {
  expect(order("rows[999999999].qty=2&rows[3].qty=1&rows[].qty=3").value.rows).toEqual([
    { index: 3, qty: 1 },
    { index: 999999999, qty: 2 },
    { index: 1000000000, qty: 3 },
  ]);
  expect(order("rows[0].qty=1&rows[4].qty=x").issues).toMatchObject([{ key: "rows[4].qty", path: ["rows", 4, "qty"] }]);
});

test("numbered names can be read as an object", () => {
  const Prices = schema((f) => f("price").object((f) => [f("12").integer(), f("0").integer()]));
  expect(Prices.parse(new URLSearchParams("price[12]=5"))).toEqual([5, undefined]);
});

test("a repeated or clashing name is an error where one value is due", () => {
  expect(order("name=Eve&ship=x&ship.city=Bonn").errors).toEqual({
    name: ["must be text"],
    ship: ["must be an object"],
  });
});

test("no name changes a prototype", () => {
  const [proto, a] = read("__proto__[x]=1&a[__proto__][x]=2&a.constructor.prototype.x=3", "__proto__", "a");
  expect([{}.x, a.x, Object.getPrototypeOf(a)]).toEqual([undefined, undefined, Object.prototype]);
  expect([proto, Object.keys(a)]).toEqual([{ x: "1" }, ["__proto__", "constructor"]]);
});

test("a name nested past 200 levels is one error", () => {
  expect(order(`a${"[b]".repeat(200)}=1`).ok).toBe(true);
  for (const levels of [201, 100_000]) {
    expect(order(`a${"[b]".repeat(levels)}=1&c${".d".repeat(levels)}=1`).issues).toMatchObject([
      { key: "", code: "tooDeep", params: { max: 200 } },
    ]);
  }
});

describe("rows without numbers", () => {
  test.each([
    ["a[][n]=pen&a[][q]=5", [{ n: "pen", q: "5" }]],
    [
      "a[][n]=1&a[].q=2&a[].q=3&a[][n]=4",
      [
        { n: "1", q: "2" },
        { n: "4", q: "3" },
      ],
    ],
    ["a[].s.w=1&a[].s.h=2&a[].s.w=3&a[].s.h=4", [{ s: { w: "1", h: "2" } }, { s: { w: "3", h: "4" } }]],
    [
      "a[].n=1&a[].t[]=x&a[].t[]=y&a[].n=2&a[].t[]=z",
      [
        { n: "1", t: ["x", "y"] },
        { n: "2", t: ["z"] },
      ],
    ],
    ["a[].n=1&b=x&a[].q=2", [{ n: "1", q: "2" }]],
    ["a[0].b[].n=1&a[0].b[].q=2", [{ b: [{ n: "1", q: "2" }] }]],
    ["a[][]=1&a[][]=2", [["1"], ["2"]]],
    ["a[][].n=1&a[][].n=2", [[{ n: "1" }], [{ n: "2" }]]],
  ])("%s is %j", (query, value) => {
    expect(read(query, "a")).toEqual([value]);
  });

  test.each([
    ["an unticked box", "a[].n=1&a[].n=2&a[].gift=on"],
    ["a hidden 0 beside one ticked box", "a[].on=0&a[].on=1&a[].n=1&a[].on=0&a[].n=2"],
    ["one column after the other", "a[].n=1&a[].n=2&a[].q=3&a[].q=4"],
    ["as many names, but others", "a[].n=1&a[].q=2&a[].n=3&a[].r=4"],
    ["a list around each half", "a[][].n=1&a[][].q=2"],
  ])("are an error with %s, however they are read", (_, query) => {
    const readers = [
      (f) => f("a"),
      (f) =>
        f("a")
          .required()
          .list((row) => row),
      (f) => f("a").must(() => true),
      (f) => f("a").convert(String),
      (f) => f("a[0].n"),
    ];
    for (const define of readers) {
      expect(schema(define).check(new URLSearchParams(query)).issues).toMatchObject([{ code: "listRows" }]);
    }
    expect(read(`${query}&b=1`, "b")).toEqual(["1"]);
  });
});

test("names at the top that clash, or are no paths, lose no value", () => {
  const query = "0=a&[0]=b&[]=c&=d&[][x]=e&a..b=f&[k]=g&k=h";
  expect(read(query, "0", "[]", "", "[][x]", "a..b", "k")).toEqual([["a", "b"], "c", "d", "e", "f", ["g", "h"]]);
});

test("a list that a form gave keeps its submitted indices when it is read again", () => {
  const [rows] = read("rows[3].qty=1&rows[7].qty=x", "rows");
  expect(Order.check({ name: "Ada", count: 0, rows }).errors).toEqual({ "rows[7].qty": ["must be a whole number"] });
  expect(schema((f) => ["rows[3].qty", "rows[7].qty", "rows[0].qty"].map(f)).parse({ rows })).toEqual([
    "1",
    "x",
    undefined,
  ]);
});
