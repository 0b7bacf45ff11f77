// Builds dist/esm and dist/cjs. In both, the entries share chunks, so that they share `messages` and the classes.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { buildSync, transformSync } from "esbuild";

const SYNTAX = { target: "es2022", charset: "utf8" };

const sourcesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${folder}/${name}`);

rmSync("dist", { recursive: true, force: true });
execSync("tsc --noEmit false --emitDeclarationOnly --outDir dist/esm", { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

const { metafile } = buildSync({
  ...SYNTAX,
  entryPoints: sourcesIn("src"),
  outdir: "dist/esm",
  format: "esm",
  bundle: true,
  splitting: true,
  packages: "external",
  metafile: true,
  // Keeps it out of the chunk of ValidationError, which a page with only showErrors could not drop.
  // Every module then imports it, so it must import none: in a cycle, a constant is read before it is set.
  inject: ["src/errors/render.ts"],
});

// esbuild splits ES modules only, so CommonJS is converted from them file by file.
for (const path of Object.keys(metafile.outputs)) {
  const { code } = transformSync(readFileSync(path, "utf8"), { ...SYNTAX, format: "cjs", platform: "node" });
  writeFileSync(`dist/cjs/${basename(path)}`, code);
}

// For a Node that cannot require an ES module. There `import` gets the CommonJS too, so that there is one copy.
for (const name of sourcesIn("src").map((path) => basename(path, ".ts"))) {
  writeFileSync(`dist/cjs/${name}.mjs`, `export * from "./${name}.js";\n`);
}
