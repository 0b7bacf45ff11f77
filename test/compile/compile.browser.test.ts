import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { newPage } from "../support/browser.js";
import { listen } from "../support/listen.js";

const contents = `
  import { rule, schema } from "./index.ts";
  import { compile } from "./compile.ts";
  const plain = schema({ n: rule.integer() });
  const compiled = compile(plain);
  document.body.textContent = JSON.stringify([compiled === plain, compiled.parse({ n: "1" })]);`;
const [script] = buildSync({ stdin: { contents, resolveDir: "src" }, bundle: true, write: false }).outputFiles;

test.each([
  ["script-src 'self'", true],
  ["script-src 'self' 'unsafe-eval'", false],
  ["script-src 'self' 'unsafe-eval'; require-trusted-types-for 'script'", true],
])("under the policy %s, compile returns the schema that it was given: %s", async (policy, isSame) => {
  const url = await listen((request, response) => {
    if (request.url === "/page.js")
      return response.writeHead(200, { "content-type": "text/javascript; charset=utf-8" }).end(script.text);
    response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy });
    response.end('<body><script src="/page.js"></script>');
  });
  const page = await newPage();
  await page.goto(url);
  expect(JSON.parse(await page.textContent("body"))).toEqual([isSame, { n: 1 }]);
});
