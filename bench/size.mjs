// Run directly, it fails where the main entry outgrows its ceiling.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const CEILING = 49_000;

/** Bytes of a module, bundled for browsers with its dependencies, minified and gzipped. */
export function bundleSize(contents, folder) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(folder, import.meta.url)) };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const whole = bundleSize('export * from "fieldtally";', "..");
  const validator = bundleSize('export { Validator } from "fieldtally";', "..");
  console.log(`The whole main entry: ${whole} of ${CEILING} bytes`);
  console.log(`Validator alone: ${validator} bytes`);
  process.exitCode = whole > CEILING ? 1 : 0;
}
