// Serves echo.mjs on loopback with the runtime's own server.
import { checkBodies } from "./bodies.mjs";
import { echo } from "./echo.mjs";

const { Bun, Deno } = globalThis;
const address = { hostname: "127.0.0.1", port: 0 };
const server = Bun ? Bun.serve({ ...address, fetch: echo }) : Deno.serve({ ...address, onListen() {} }, echo);
try {
  console.log(await checkBodies(navigator.userAgent, `http://127.0.0.1:${(server.addr ?? server).port}/`));
} finally {
  await (Bun ? server.stop(true) : server.shutdown());
}
