// Touches every entry, and everything that rests on the platform: URL, Intl, FormData and Response.
module.exports = async function check(how, { Validator, ValidationError, messages, schema }, deep, locales, http, dom) {
  const v = new Validator();
  const form = new FormData();
  form.append("rows[3].qty", "x");
  form.append("photo", new File([], ""));
  const Order = schema((f) => [
    f("photo").file({ types: ["image/*"] }),
    f("rows").list((row) => row.object((f) => f("qty").integer())),
  ]);
  const { error } = Order.check(form);
  const request = new Request("http://localhost/", { headers: { "accept-language": "de-AT" } });
  messages.requireValue = "is shared";
  const deepError = deep.validate([{ validate: () => deep.requireField("a", "") }]);

  const pairs = [
    [v.email("k", "Ada <usär@Bücher.example>"), "usär@xn--bcher-kva.example"],
    [v.domain("k", "xn--r8jz45g.jp").labels, ["例え", "jp"]],
    [["xn--a.com", "xn--abc-.com", "0x7f.1"].map((host) => v.domain("k", host)), [null, null, null]],
    [v.url("k", "münchen.de/ä"), "http://xn--mnchen-3ya.de/%C3%A4"],
    [v.ip("k", "2001:DB8:0:0:1:0:0:1"), "2001:db8::1:0:0:1"],
    [v.number("k", "1.234,5", { locale: "de" }), 1234.5],
    [v.date("k", "3 Apr 2024", "D MMM YYYY"), "2024-04-03T00:00:00.000Z"],
    [await error.getResponse().json(), { errors: { "rows[3].qty": ["must be a whole number"] } }],
    [
      await http.toResponse(error, request, { locales: { de: locales.de } }).json(),
      { errors: { "rows[3].qty": ["muss eine ganze Zahl sein"] } },
    ],
    [locales.pl.lenLonger({ min: 5 }), "musi mieć co najmniej 5 znaków"],
    [
      [deepError instanceof ValidationError, deepError.message],
      [true, "0.a: is shared."],
    ],
    [typeof dom.bindForm, "function"],
  ];
  for (const [actual, expected] of pairs.map((pair) => pair.map((value) => JSON.stringify(value)))) {
    if (actual !== expected) throw new Error(`expected ${expected}, got ${actual}`);
  }
  console.log(`${how} works on ${globalThis.navigator?.userAgent ?? process.version}`);
};
