import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serve } from "@hono/node-server";
import { buildSync } from "esbuild";
import { Validator } from "fieldtally";
import { readBody, toResponse } from "fieldtally/http";
import { pickLocale } from "fieldtally/locales";
import { languages } from "./languages.js";
import { signUp } from "./service.js";

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const script = buildSync({ entryPoints: [pathOf("page.ts")], bundle: true, format: "esm", write: false })
  .outputFiles[0];

const files = new Map([
  ["/", ["text/html", readFileSync(pathOf("index.html"), "utf8")]],
  ["/style.css", ["text/css", readFileSync(pathOf("style.css"), "utf8")]],
  ["/page.js", ["text/javascript", script?.text]],
]);

const locales = Object.fromEntries(Object.entries(languages).map(([tag, { messages }]) => [tag, messages]));

async function register(request: Request): Promise<Response> {
  try {
    const input = await readBody(request, { maxBytes: 100_000 });
    const language = pickLocale(request.headers.get("accept-language"), languages);
    let saved: unknown;
    const error = signUp(input, language, (signup) => {
      saved = signup;
    });
    if (error) throw error;
    return Response.json(saved);
  } catch (err) {
    return toResponse(err, request, { locales });
  }
}

function handle(request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url);
  if (request.method === "POST" && pathname === "/signup") return register(request);
  const [type, content] = files.get(pathname) ?? [];
  if (request.method !== "GET" || !type) return Response.json({ error: "not found" }, { status: 404 });
  return new Response(content, { headers: { "content-type": `${type}; charset=utf-8` } });
}

const settings = new Validator();
const port = settings.field("PORT", process.env.PORT).integer().range(0, 65_535).default(3000).value;
settings.throwIfErrors();

serve({ fetch: handle, hostname: "127.0.0.1", port }, (address) => {
  const url = `http://127.0.0.1:${address.port}`;
  const body = '{"name":"Ada","email":"ada@example","plan":"team","addresses":[{"street":"1 High St"}],"terms":true}';
  console.log(`Open ${url}/ or try:\ncurl ${url}/signup -H 'content-type: application/json' -d '${body}'`);
});
