// npm run bench -- [rounds]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { WORKLOADS } from "./inputs.mjs";
import { bundleSize } from "./size.mjs";

const LIBRARIES = [
  "fieldtally-compiled",
  "fieldtally-declared",
  "fieldtally-function",
  "fieldtally-direct",
  "zod",
  "zod-compiled",
  "valibot",
  "arktype",
  "ajv",
  "validator",
];
const ON_REQUESTS = [
  ...["rule-compiled", "exact-compiled", "rule", "exact"].map((way) => `fieldtally-${way}`),
  ...["zod", "zod-compiled", "valibot", "arktype", "ajv"],
].map((name) => `requests/${name}`);
const COLD_STARTS = 3;
const rounds = Number(process.argv[2] ?? 5);

const cwd = new URL(".", import.meta.url);
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { cwd }));
const form = JSON.stringify(WORKLOADS["valid form"][1]()[0].input);

// The libraries take turns, so that a busy minute does not fall on one of them.
const best = Object.fromEntries([...LIBRARIES, ...ON_REQUESTS].map((name) => [name, {}]));
function keepBest(name, times) {
  for (const [column, time] of Object.entries(times))
    best[name][column] = Math.min(best[name][column] ?? Infinity, time);
}
for (let round = 1; round <= rounds; round++) {
  console.error(`round ${round} of ${rounds}`);
  for (const name of ON_REQUESTS) keepBest(name, node("measure.mjs", name));
  for (const name of LIBRARIES) {
    const cold = Math.min(...Array.from({ length: COLD_STARTS }, () => node("cold.mjs", name, form)));
    keepBest(name, { ...node("measure.mjs", name), "cold start (ms)": cold });
  }
}

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
const figure = (number) => Number(number.toPrecision(3)).toLocaleString("en");
const sizeOf = (name) => bundleSize(`export * from "./${name}.mjs";`, "libraries");

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(JSON.parse(readFileSync(new URL("package.json", cwd))).dependencies);
for (const name of LIBRARIES) best[name]["bundle (bytes)"] = sizeOf(name);
for (const names of [ON_REQUESTS, LIBRARIES]) {
  const columns = Object.keys(best[names[0]]);
  console.log();
  row(["µs", ...columns]);
  row(["---", ...columns.map(() => "--:")]);
  for (const name of names) row([name, ...columns.map((column) => figure(best[name][column]))]);
}
