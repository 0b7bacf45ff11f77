// Run directly, it fails where `Validator` and `schema` outgrow their budget.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUDGET = 14_000;

/** Bytes of a module, bundled for browsers with its dependencies, minified and gzipped. */
export function bundleSize(contents, folder) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(folder, import.meta.url)) };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

export const coreSize = () => bundleSize('export { Validator, schema } from "fieldtally";', "..");

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const size = coreSize();
  console.log(`Validator and schema: ${size} of ${BUDGET} bytes`);
  process.exitCode = size > BUDGET ? 1 : 0;
}
