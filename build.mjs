// Builds dist/esm and dist/cjs for runtimes, and dist/bundler for bundlers.
// Within each, the entries share chunks, so that they share `messages` and the classes.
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

const output = { target: "es2022", charset: "utf8" };
const modules = { ...output, entryPoints, format: "esm", bundle: true, splitting: true, packages: "external" };
const { metafile } = await build({ ...modules, outdir: "dist/esm", metafile: true });

// esbuild splits ES modules only, so CommonJS is converted from them file by file.
await build({
  ...output,
  entryPoints: Object.keys(metafile.outputs),
  outdir: "dist/cjs",
  format: "cjs",
  platform: "node",
});

// The dependencies have ES builds that bundlers can shrink, but that Node cannot load.
const esDependencies = {
  name: "es-dependencies",
  setup(plugin) {
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8")
        .replaceAll('"validator/lib/', '"validator/es/lib/')
        .replace('punycode from "punycode/punycode.js"', '* as punycode from "punycode/punycode.es6.js"'),
    }));
  },
};
await build({ ...modules, outdir: "dist/bundler", plugins: [esDependencies] });
