// Random chains and schemas as data, and inputs for them. rule-builders.ts makes real schemas of the data.
//
// A chain is a list of steps: { name, args } and, where it nests, `item`, `key`, `alternatives`, `chain` or `plan`.
// A plan is { fields, strict?, patch?, refine? }, { tag, members }, { tree: fields } or { whole: chain }.
import fc from "fast-check";

export const step = (name, ...args) => ({ name, args });
export const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant([]) }, { weight: 1, arbitrary: arbitrary.map((one) => [one]) });
export const mostly = (usual, rare, weight) => fc.oneof({ weight, arbitrary: usual }, { weight: 1, arbitrary: rare });

const FILE = new File(["x"], "a.png", { type: "image/png" });
const DAY = new Date("2024-02-29");

const ON_ANY = [
  step("must", (value) => `${value}` !== "7"),
  step("must", (value) => `${value}`.length < 30, "too wordy"),
];
export const LAST = [
  step("convert", (value) => [value]),
  step("convert", (value) => (`${value}` === "7" ? undefined : 0), "unlucky"),
  step("required"),
];
const ON_TEXT = [
  ...["trim", "lower", "upper", "utf8", "line"].map((name) => step(name)),
  step("len", 1, 40),
  step("len", 3, 0, "short"),
  step("match", /^[^x]/),
  step("contains", /[^!]/),
  step("exclude", ["root", "Ada"]),
];
const ON_NUMBER = [
  step("range", 0, 99),
  step("range", 2),
  step("min", 1, "low"),
  step("max", () => 50),
  step("above", -1),
  step("below", 100),
  step("include", [0, 7, 12, 42]),
  step("exclude", [42], { message: "taken" }),
];
const ON_DATE = [step("min", DAY), step("max", () => new Date("2030-01-01"))];
const ON_PARSED = [step("canonical")];

const WORDS = ["Ada", " two words ", "bücher", "xy"];
const COUNTS = [7, 12, "12", " 42 ", "007", 0];
const IPV4 = ["192.0.2.1"];
const IPV6 = ["2001:db8::1", "::1"];

/** The first step of a chain, values that it takes, and steps that may follow. */
const STARTS = [
  ...["text", "trim", "line", "multiline", "lower", "upper", "utf8"].map((name) => [step(name), WORDS, ON_TEXT]),
  [step("len", 2, 20), WORDS, ON_TEXT],
  [step("match", /[a-z]/, "no letter"), WORDS, ON_TEXT],
  [step("contains", /[^!]/), WORDS, ON_TEXT],
  [step("exclude", ["root"]), WORDS, []],
  [step("include", ["free", "team"]), ["free", "team", " TEAM "], ON_TEXT],
  [step("include", [1, 2], "pick one"), [1, "2"], ON_NUMBER],
  ...["integer", "number", "bigint"].map((name) => [step(name), COUNTS, ON_NUMBER]),
  [step("integer", "no count"), COUNTS, ON_NUMBER],
  [step("number", { locale: "de" }), ["1,5", 2.5], ON_NUMBER],
  ...[step("range", 0, 50), step("min", 0), step("max", 50), step("above", -1), step("below", 50)].map((first) => [
    first,
    COUNTS,
    ON_NUMBER,
  ]),
  [step("hex"), ["0c", "0x2A"], ON_NUMBER],
  [step("octal"), ["14", "0o7"], ON_NUMBER],
  [step("decimal"), ["8.10", 12], []],
  [step("boolean"), [true, false, "on", 0], []],
  [step("checkbox"), [true, "1", ["0", "1"], undefined], []],
  [step("date"), ["2024-02-29", "2025-01-31"], ON_DATE],
  [step("date", "DD/MM/YYYY", "no day"), ["01/03/2024"], ON_DATE],
  [step("day", undefined, { min: "2024-01-01" }), ["2024-02-29", "2023-01-31"], ON_TEXT],
  [step("dateTime"), ["2024-03-01T10:00:00+02:00"], ON_DATE],
  [step("email"), ["ada@example.com", "Ada@Example.com"], ON_PARSED],
  ...["domain", "hostname"].map((name) => [step(name), ["example.com", "bücher.example"], ON_PARSED]),
  ...["url", "urlLocal"].map((name) => [step(name), ["https://example.com/a", "example.com"], ON_PARSED]),
  [step("ipv4"), IPV4, ON_PARSED],
  [step("ipv6"), IPV6, ON_PARSED],
  [step("ip"), [...IPV4, ...IPV6], ON_PARSED],
  [step("hexColor"), ["#fa0", "#FFAA00"], ON_PARSED],
  ...["phone", "phoneInternational"].map((name) => [step(name), ["+44 20 7946 0958"], ON_TEXT]),
  [step("uuid"), ["123E4567-e89b-12d3-a456-426614174000"], ON_TEXT],
  [step("file"), [FILE], []],
];

export const ABSENT = [undefined, null, "", "  "];
const ODD = [...ABSENT, "x!", "root", -1, 1.5, 1000, true, false, [], [""], ["a", "b"], {}, { a: "1" }, "a\nb", FILE];
export const NAMES = ["a", "b", "c", "d e", "toString", "__proto__", "0"];

export const plainSteps = fc
  .constantFrom(...STARTS)
  .chain(([first, takes, next]) =>
    fc
      .tuple(fc.subarray(ON_ANY, { maxLength: 1 }), fc.shuffledSubarray(next, { maxLength: Math.min(2, next.length) }))
      .map(([tests, rest]) => [{ ...first, takes }, ...tests, ...rest]),
  );

export const presence = fc.constantFrom(step("required"), step("present"), step("required", "needed"));
export const fallback = fc.constantFrom("none", 0, null, [], { a: [1] }, DAY).map((value) => step("default", value));
export const sizes = [undefined, undefined, "no good", { min: 1 }, { max: 2 }, { min: 1, max: 3, message: "size" }];
const keyChain = fc.constantFrom(undefined, [step("lower")], [step("include", ["a", "b", "A"])], [step("len", 1, 3)]);

function demandsValue({ name, args, chain }) {
  if (name === "use") return chain.some(demandsValue);
  return ["required", "present", "schema"].includes(name) || Boolean(args[0]?.min);
}

function isNullable({ name, chain }) {
  return name === "nullable" || (name === "use" && chain.some(isNullable));
}

/** A nullable field cannot be demanded. */
function coherent(chain) {
  if (!chain.some(demandsValue) || !chain.some(isNullable)) return chain;
  const withoutNullable = (steps) =>
    steps
      .filter(({ name }) => name !== "nullable")
      .map((one) => (one.name === "use" ? { ...one, chain: withoutNullable(one.chain) } : one));
  return withoutNullable(chain);
}

/** Objects that fast-check makes itself may lack a prototype, and these must not. */
export const objectOf = (keys, value, size) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...keys), value), { selector: ([key]) => key, ...size })
    .map(Object.fromEntries);

function grammar({ declaredOnly }) {
  const depthIdentifier = fc.createDepthIdentifier();
  const extra = (arbitrary) => (declaredOnly ? sometimes(arbitrary, 5) : fc.constant([]));
  return fc.letrec((tie) => {
    const nesting = (name, args, parts) => fc.record({ name: fc.constant(name), args, ...parts }).map((one) => [one]);
    const argument = (values) => fc.constantFrom(...values).map((value) => [value]);
    const none = fc.constant([]);
    const middle = fc.oneof(
      { maxDepth: 3, depthIdentifier },
      { weight: 9, arbitrary: plainSteps },
      nesting("list", argument([...sizes, { compact: true }, { split: "," }]), { item: tie("chain") }),
      nesting("record", argument(sizes), { item: tie("chain"), key: keyChain }),
      nesting("either", argument([undefined, "neither"]), {
        alternatives: fc.array(tie("chain"), { minLength: 1, maxLength: 3 }),
      }),
      nesting("object", argument([undefined, "no object"]), { plan: tie("plan") }),
      // A schema where a rule is taken.
      nesting("schema", none, { plan: tie("plan") }),
      nesting("use", none, { chain: tie("chain") }),
    );
    const chain = fc
      .tuple(
        sometimes(presence, 3),
        extra(fc.constant(step("nullable"))),
        middle,
        sometimes(fc.constantFrom(...LAST), 8),
        sometimes(fallback, 5),
        extra(fc.constantFrom(step("nullable"), step("describe", "A note"), step("default", Array))),
      )
      .map((parts) => coherent(parts.flat()));

    const fields = objectOf(NAMES, tie("chain"), { minLength: 1, maxLength: 3 });
    if (!declaredOnly) return { chain, plan: fc.record({ fields }) };
    const flag = mostly(fc.constant(false), fc.constant(true), 3);
    const object = fc.record({ fields, strict: flag, patch: flag, refine: flag });
    const members = objectOf(["card", "bank", "1"], object, { minLength: 1, maxLength: 2 });
    const plan = fc.oneof(
      { weight: 4, arbitrary: object },
      fc.record({ tag: fc.constant("type"), members }),
      fc.record({ tree: fields }),
    );
    return { chain, plan };
  });
}

function fittingValue(chain) {
  const reading = chain.find((one) => one.takes || one.item || one.alternatives || one.plan || one.chain);
  if (reading.takes) return fc.constantFrom(...reading.takes);
  if (reading.plan) return inputFor(reading.plan);
  if (reading.chain) return fittingValue(reading.chain);
  if (reading.alternatives) return fc.oneof(...reading.alternatives.map(fittingValue));
  if (reading.name === "list") return fc.array(valueFor(reading.item), { maxLength: 3 });
  return objectOf(["a", "b", "A", "__proto__", "12"], valueFor(reading.item), { maxLength: 3 });
}

export function valueFor(chain) {
  return fc.oneof(
    { weight: 14, arbitrary: fittingValue(chain) },
    { weight: 2, arbitrary: fc.constantFrom(...ABSENT) },
    { weight: 1, arbitrary: fc.constantFrom(...ODD) },
  );
}

function objectFor(fields, more = {}) {
  const values = [...Object.entries(fields).map(([name, chain]) => [name, valueFor(chain)]), ...Object.entries(more)];
  const entries = fc.tuple(...values.map(([name, value]) => value.map((one) => [name, one])));
  return fc
    .tuple(entries, sometimes(fc.constant(["unknown", "1"]), 8))
    .map((parts) => Object.fromEntries(parts.flat().filter(([, value]) => value !== undefined)));
}

function treeFor(fields, depth) {
  return objectFor(fields, depth ? { children: fc.array(treeFor(fields, depth - 1), { maxLength: 2 }) } : {});
}

/** Input that the plan often takes, and often just does not. */
export function inputFor(plan) {
  if (plan.whole) return valueFor(plan.whole);
  if (plan.tree) return treeFor(plan.tree, 2);
  if (plan.fields) return objectFor(plan.fields);
  const tagged = Object.entries(plan.members).map(([name, { fields }]) =>
    objectFor(fields, { [plan.tag]: mostly(fc.constant(name), fc.constantFrom(...ODD), 9) }),
  );
  return fc.oneof(...tagged);
}

function entriesOf(name, value) {
  if (value === undefined) return [];
  if (value instanceof File) return [[name, value]];
  if (typeof value !== "object" || value === null) return [[name, `${value ?? ""}`]];
  return Object.entries(value).flatMap(([key, item]) => entriesOf(`${name}[${key}]`, item));
}

/** The input as a form would send it. What is no object goes under one name. */
export function asForm(input) {
  const isObject = typeof input === "object" && input !== null && !(input instanceof File);
  const form = new FormData();
  for (const [name, value] of Object.entries(isObject ? input : { a: input })) {
    for (const entry of entriesOf(name, value)) form.append(...entry);
  }
  return form;
}

export const withInputs = (plans) =>
  plans.chain((plan) => fc.record({ plan: fc.constant(plan), inputs: fc.array(inputFor(plan), INPUTS) }));
const INPUTS = { minLength: 1, maxLength: 4 };
const declared = grammar({ declaredOnly: true });

/** `{ plan, inputs }`, where the plan can be a function schema as well as a declared one. */
export const commonCase = withInputs(grammar({ declaredOnly: false }).plan);

/** The same with what only declared schemas have: nullable, strict, patch, refine, variant, lazy and `schema(rule)`. */
export const declaredCase = withInputs(mostly(declared.plan, fc.record({ whole: declared.chain }), 5));
