// Builds dist/esm and dist/cjs. The entries share chunks in both, so that they share `messages` and the classes.
import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.values(exports)
  .filter((entry) => entry.import)
  .map((entry) => entry.import.default.replace("./dist/esm/", "src/").replace(/\.js$/, ".ts"));

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --emitDeclarationOnly --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

const shared = { target: "es2022", charset: "utf8", outbase: "src" };
const { metafile } = await build({
  ...shared,
  entryPoints,
  outdir: "dist/esm",
  format: "esm",
  bundle: true,
  splitting: true,
  packages: "external",
  metafile: true,
});

// esbuild splits ES modules only, so CommonJS is converted from them file by file.
await build({
  ...shared,
  entryPoints: Object.keys(metafile.outputs),
  outbase: "dist/esm",
  outdir: "dist/cjs",
  format: "cjs",
  platform: "node",
});
