import { serve } from "@hono/node-server";
import { rule, schema } from "fieldtally";
import { app } from "./app.js";

const { PORT } = schema({ PORT: rule.integer().range(0, 65_535).default(3001) }).parse(process.env);

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: PORT }, ({ port }) => {
  const url = `http://127.0.0.1:${port}`;
  const body = '{"title":"Buy tea","priority":9,"reminder":{"by":"sms"}}';
  const headers = "-H 'content-type: application/json' -H 'accept-language: de'";
  console.log(`Open ${url}/ or try:\ncurl ${url}/tasks ${headers} -d '${body}'`);
});
