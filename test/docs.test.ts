import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { inspect } from "node:util";
import { messages } from "fieldtally";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";

// Inside the project, so that the examples find its packages.
const FOLDER = "test/.examples";
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    file: `${FOLDER}/${page.replace(/\W/g, "-")}-${index + 1}.ts`,
    code,
    // Output is shown as `// => first line` and `//    further lines`.
    output: [...code.matchAll(/\/\/ (?:=>| {2}) (.*)/g)].map((match) => match[1]).join(" "),
  })),
);
const squeeze = (text) => text.replace(/\s+/g, " ").replaceAll("'", '"');

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  for (const { file, code } of examples) writeFileSync(file, `${code}\nexport {};\n`);
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ extends: "../tsconfig.json", include: ["*.ts"] }));
  return () => rmSync(FOLDER, { recursive: true });
});

test("every example compiles", () => {
  const { stdout, status } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", FOLDER], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(examples.filter(({ code }) => code.includes("console.log")))(
  "$file prints what it shows",
  async ({ file, output }) => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await import(resolve(file));
    const printed = log.mock.calls
      .flat()
      .map((value) => (typeof value === "string" ? value : inspect(value, { depth: 9 })));
    expect(squeeze(printed.join(" "))).toBe(squeeze(output));
  },
);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test("the table of messages is the defaults", () => {
  const rows = [...readFileSync("docs/messages.md", "utf8").matchAll(/^\| `(\w+)` \| (.*?) \|/gm)];
  expect(Object.fromEntries(rows.map(([, code, text]) => [code, text]))).toEqual(messages);
});
