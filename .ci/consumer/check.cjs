// Touches every entry, and everything that rests on the platform: URL, Intl, FormData and Response.
module.exports = async function check(how, core, deep, locales, http, dom, { compile }, fastify, formats) {
  const { Validator, ValidationError, messages, rule, schema } = core;
  const v = new Validator();
  const form = new FormData();
  form.append("rows[3].qty", "x");
  form.append("photo", new File([], ""));
  const Order = schema((f) => [
    f("photo").file({ types: ["image/*"] }),
    f("rows").list((row) => row.object((f) => f("qty").integer())),
  ]);
  const { error } = Order.check(form);
  messages.requireValue = "is shared";
  const deepError = deep.validate([{ validate: () => deep.requireField("a", "") }]);
  const Rows = schema(rule.list(schema({ qty: rule.integer() })));

  const pairs = [
    [v.email("k", "ada@Example.com"), "ada@example.com"],
    [v.email("k", "Ada <usär@Bücher.example>"), "usär@xn--bcher-kva.example"],
    [v.domain("k", "xn--r8jz45g.jp").labels, ["例え", "jp"]],
    [["xn--a.com", "xn--abc-.com", "0x7f.1"].map((host) => v.domain("k", host)), [null, null, null]],
    [v.url("k", "münchen.de/ä"), "http://xn--mnchen-3ya.de/%C3%A4"],
    [v.ip("k", "2001:DB8:0:0:1:0:0:1"), "2001:db8::1:0:0:1"],
    [v.number("k", "1.234,5", { locale: "de" }), 1234.5],
    [v.date("k", "3 Apr 2024", "D MMM YYYY"), "2024-04-03T00:00:00.000Z"],
    [error.errors, { "rows[3].qty": ["must be a whole number"] }],
    [locales.de.rangeHigher({ min: 1.125 }), "muss mindestens 1,125 sein"],
    [locales.pickLocale("zh-TW", { "zh-Hans": "Simplified", "zh-Hant": "Traditional" }), "Traditional"],
    [locales.pl.lenLonger({ min: 5 }), "musi mieć co najmniej 5 znaków"],
    [
      [deepError instanceof ValidationError, deepError.message],
      [true, "0.a: is shared."],
    ],
    [schema({ qty: rule.integer(), note: rule.line() }).patch().parse({ qty: "" }), { qty: null }],
    [compile(Rows).parse([{ qty: "2" }]), [{ qty: 2 }]],
    // Workers forbid generated code, so there the schema comes back as it is.
    [compile(Rows) === Rows, how === "a worker"],
    [v.date("k", "2025-07-04 14:30", "YYYY-MM-DD HH:mm", { timeZone: "Europe/Madrid" }), "2025-07-04T12:30:00.000Z"],
    [v.date("k", "3 März 2024", "D MMMM YYYY", { locale: "de" }), "2024-03-03T00:00:00.000Z"],
    [schema({ qty: rule.required() }).check({}).issues[0].params, {}],
    [typeof dom.bindForm, "function"],
    [dom.attributesOf(schema({ qty: rule.required() })).qty.required, true],
    [schema(formats.iban).parse("gb82 west 1234 5698 7654 32"), "GB82WEST12345698765432"],
    [schema(formats.postalCode("GB")).parse("sw1a1aa"), "SW1A 1AA"],
    [
      ["europe/london", "asia/kolkata"].map((zone) => schema(formats.timeZone).parse(zone)),
      ["Europe/London", "Asia/Kolkata"],
    ],
    [fastify.validatorCompiler({ schema: Rows, httpPart: "body" })([{ qty: "2" }]), { value: [{ qty: 2 }] }],
  ];
  // jsdom has no fetch classes.
  if (how !== "jsdom") {
    const request = new Request("http://localhost/", { headers: { "accept-language": "de-AT" } });
    const translated = http.toResponse(error, request, { locales: { de: locales.de } });
    const upload = { fieldname: "a", originalname: "b.txt", mimetype: "text/plain", buffer: new Uint8Array([65]) };
    pairs.push(
      [await http.formDataOf({ file: upload }).get("a").text(), "A"],
      [schema({ "Accept-Language": rule.text() }).parse(request.headers), { "Accept-Language": "de-AT" }],
      [await error.getResponse().json(), { errors: error.errors }],
      [await translated.json(), { errors: { "rows[3].qty": ["muss eine ganze Zahl sein"] } }],
    );
  }
  for (const [actual, expected] of pairs.map((pair) => pair.map((value) => JSON.stringify(value)))) {
    if (actual !== expected) throw new Error(`expected ${expected}, got ${actual}`);
  }
  return `${how} works on ${globalThis.navigator?.userAgent ?? process.version}`;
};

module.exports.required = () => require("fieldtally");
