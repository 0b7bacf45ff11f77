import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Hono } from "hono";

// With no `validatorUrl`, the page asks nothing of any other host.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tasks</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/swagger-ui.css">
<div id="api"></div>
<script src="/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: "/openapi.json", dom_id: "#api", validatorUrl: null, tryItOutEnabled: true });</script>
</html>`;

const FILES = { "swagger-ui.css": "text/css", "swagger-ui-bundle.js": "text/javascript" };

/** Swagger UI, from the installed package. */
export const swaggerUi = new Hono().get("/", (c) => c.html(PAGE));

for (const [name, type] of Object.entries(FILES)) {
  const content = readFileSync(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`), "utf8");
  swaggerUi.get(`/${name}`, (c) => c.body(content, 200, { "content-type": `${type}; charset=utf-8` }));
}
