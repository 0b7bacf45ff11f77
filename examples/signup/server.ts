import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { asValidationError, Validator } from "fieldtally";
import { pickLocale } from "fieldtally/locales";
import { languages } from "./languages.js";
import { signUp } from "./service.js";

const MAX_BODY_BYTES = 100_000;
const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const script = buildSync({ entryPoints: [pathOf("page.ts")], bundle: true, format: "esm", write: false })
  .outputFiles[0];

const files = new Map([
  ["/", ["text/html", readFileSync(pathOf("index.html"), "utf8")]],
  ["/style.css", ["text/css", readFileSync(pathOf("style.css"), "utf8")]],
  ["/page.js", ["text/javascript", script?.text]],
]);

const badBody = (message: string) => new Validator().append("", message).errorOrNil();

async function readBody(req: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of req) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw badBody(`the body must be ${MAX_BODY_BYTES} bytes or smaller`);

  const bytes = Buffer.concat(chunks);
  const type = req.headers["content-type"] ?? "";
  const isForm = /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type);
  try {
    if (isForm) return await new Response(bytes, { headers: { "content-type": type } }).formData();
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw badBody(isForm ? "the body must be valid form data" : "the body must be valid JSON in UTF-8");
  }
}

function send(res: ServerResponse, status: number, body: unknown): void {
  res.writeHead(status, { "content-type": "application/json; charset=utf-8", vary: "Accept-Language" });
  res.end(`${JSON.stringify(body)}\n`);
}

async function handle(req: IncomingMessage, res: ServerResponse): Promise<void> {
  const path = req.url?.split("?")[0] ?? "";
  const [type, content] = files.get(path) ?? [];
  if (req.method === "GET" && type) {
    res.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(content);
  } else if (req.method === "POST" && path === "/signup") {
    const language = pickLocale(req.headers["accept-language"], languages);
    const error = signUp(await readBody(req), language, (signup) => send(res, 200, signup));
    if (error) throw error;
  } else {
    send(res, 404, { error: "not found" });
  }
}

const server = createServer((req, res) => {
  handle(req, res).catch((err) => {
    const invalid = asValidationError(err);
    if (invalid) return send(res, invalid.code(), invalid.toJSON());
    console.error(err);
    send(res, 500, { error: "internal error" });
  });
});

const settings = new Validator();
const port = settings.field("PORT", process.env.PORT).integer().range(0, 65_535).default(3000).value;
settings.throwIfErrors();

server.listen(port, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const body = '{"name":"Ada","email":"ada@example","plan":"team","addresses":[{"street":"1 High St"}],"terms":true}';
  console.log(`Open ${url}/ or try:\ncurl ${url}/signup -H 'content-type: application/json' -d '${body}'`);
});
