// Builds dist/esm and dist/cjs. In both, the entries share chunks, so that they share `messages` and the classes.
import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { buildSync, transformSync } from "esbuild";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.values(exports)
  .filter((entry) => entry.import)
  .map((entry) => `src/${basename(entry.import.default, ".js")}.ts`);

// Members of internal classes, which a user's minifier cannot know to be private. CI tests the build for clashes.
const INTERNAL = `tally full byKey report describe open parent depth start known place enter locate reason failure
  compound current raw needed fallback step end fail leave isEmpty argument appended children`.split(/\s+/);

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --emitDeclarationOnly --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

const syntax = { target: "es2022", charset: "utf8" };
const { outputFiles } = buildSync({
  ...syntax,
  entryPoints,
  outdir: "dist",
  write: false,
  format: "esm",
  bundle: true,
  splitting: true,
  packages: "external",
  minifySyntax: true,
  mangleProps: new RegExp(`^(?:${INTERNAL.join("|")})$`),
});

for (const { path, text } of outputFiles) {
  // esbuild splits ES modules only, so CommonJS is converted from them file by file.
  writeFileSync(`dist/cjs/${basename(path)}`, transformSync(text, { ...syntax, format: "cjs", platform: "node" }).code);
  // The dependencies have ES builds that shrink far better, but that only bundlers can load: `imports` chooses.
  const esm = text
    .replaceAll('"validator/lib/', '"#validator/')
    .replace('punycode from "punycode/punycode.js"', '* as punycode from "#punycode"');
  writeFileSync(`dist/esm/${basename(path)}`, esm);
}
writeFileSync("dist/cjs/punycode.js", 'exports.decode = require("punycode/punycode.js").decode;\n');
