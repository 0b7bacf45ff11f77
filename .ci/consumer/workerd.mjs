import { Miniflare } from "miniflare";
import { checkBodies } from "./bodies.mjs";

const miniflare = new Miniflare({
  modules: true,
  scriptPath: "worker.bundle.mjs",
  compatibilityDate: "2025-07-01",
  host: "127.0.0.1",
  // Otherwise Miniflare fetches sample request data from Cloudflare.
  cf: false,
});
try {
  const response = await miniflare.dispatchFetch("http://localhost/");
  const report = await response.text();
  if (!response.ok) throw new Error(report);
  console.log(report);
  console.log(await checkBodies("workerd", await miniflare.ready));
} finally {
  await miniflare.dispose();
}
