// Times the type check of a schema of 200 fields, extended and patched, against the built package.
// npm run build && node bench/types.mjs [the bin/tsc of another TypeScript ...]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const FIELDS = 200;
const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FLAGS = ["--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext", "--extendedDiagnostics"];

// Most differ in their types, so that the compiler's caches do not flatter the result.
const RULES = [
  () => "rule.required().line().len(1, 100)",
  (index) => `rule.integer().range(0, 999).default(${index})`,
  (index) => `rule.include(["a${index}", "b${index}"]).nullable()`,
  (index) => `rule.list(schema({ item${index}: rule.required().email().canonical() }), { max: 5 })`,
  (index) => `rule.object(schema({ day${index}: rule.date() }))`,
];
const fields = Array.from({ length: FIELDS }, (_, index) => `field${index}: ${RULES[index % RULES.length](index)},`);
const program = `import { type Infer, type InferInput, rule, schema } from "fieldtally";
const Large = schema({ ${fields.join("\n")} }).extend({ id: rule.required().uuid() });
const Patch = Large.omit("id").patch();
export const input: InferInput<typeof Patch> = { field0: "a", field2: null };
export const update = (stored: Infer<typeof Large>) => ({ ...stored, ...Patch.parse(input) });
`;

const folder = mkdtempSync(join(tmpdir(), "fieldtally-"));
try {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/fieldtally"), "junction");
  writeFileSync(join(folder, "large.mts"), program);
  for (const tsc of [join(ROOT, "node_modules/typescript/bin/tsc"), ...process.argv.slice(2)]) {
    const run = (...args) => execFileSync(process.execPath, [resolve(tsc), ...args], { cwd: folder, encoding: "utf8" });
    const figures = run(...FLAGS, "large.mts").match(/^(Instantiations|Check time|Total time):.*/gm);
    console.log([run("--version").trim(), ...figures].join(", ").replace(/ +/g, " "));
  }
} finally {
  rmSync(folder, { recursive: true });
}
