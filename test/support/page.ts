import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { convert } from "ast-v8-to-istanbul";
import { buildSync } from "esbuild";
import istanbul from "istanbul-lib-coverage";
import { onTestFinished } from "vitest";
import { parseAstAsync } from "vitest/node";
import { newPage } from "./browser.js";

const [sourceMap, code] = buildSync({
  stdin: {
    contents:
      'export * from "./src/index.ts"; export { bindForm, showErrors } from "./src/dom.ts"; export { de } from "./src/locales.ts";',
    resolveDir: ".",
  },
  bundle: true,
  globalName: "lib",
  sourcemap: "external",
  outfile: "lib.js",
  write: false,
}).outputFiles.map((file) => file.text);

const coverage = istanbul.createCoverageMap();

/** A page with a form of these controls, `after` below it, and the library as the global `lib`. */
export async function pageWith(controls, after = "") {
  const page = await newPage();
  await page.setContent(`<form id="form">${controls}</form>${after}`);
  await page.coverage.startJSCoverage({ reportAnonymousScripts: true });
  await page.addScriptTag({ content: code });
  onTestFinished(async () => {
    const { functions } = (await page.coverage.stopJSCoverage()).find((script) => script.source === code);
    const url = pathToFileURL(resolve("lib.js")).href;
    coverage.merge(
      await convert({ code, ast: parseAstAsync(code), sourceMap: JSON.parse(sourceMap), coverage: { url, functions } }),
    );
  });
  return page;
}

/** How many branches of src/dom these pages have taken. Vitest's own coverage does not see into Chromium. */
export function domBranches() {
  // `attributesOf` needs no DOM, and is tested in Node.
  coverage.filter((file) => /src.dom.(?!attributes)/.test(file));
  return coverage.getCoverageSummary().branches;
}
