// npm run bench:limits [-- part of a name | --list]. Shows that hostile input is cheap, and fails where it is not.
import { spawnSync } from "node:child_process";
import { cacheCases } from "./caches.mjs";
import { checkCases } from "./checks.mjs";
import { errorCases } from "./errors.mjs";
import { replyCases } from "./replies.mjs";
import { ruleCases } from "./rules.mjs";
import { sourceCases } from "./sources.mjs";

/** By name. Each gives `{ figure, holds }`. */
const CASES = { ...checkCases, ...sourceCases, ...errorCases, ...replyCases, ...ruleCases, ...cacheCases };
const NODE_OPTIONS = ["--max-old-space-size=256", "--expose-gc"];
const TIMEOUT_MS = 120_000;

/** In a process of its own, so that it has the whole heap, and running out of that ends no other case. */
function runApart(name) {
  const args = [...NODE_OPTIONS, process.argv[1], "--here", name];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: TIMEOUT_MS,
  });
  if (status === 0) return JSON.parse(stdout);
  return { figure: stderr.includes("heap out of memory") ? "out of memory" : (error?.message ?? stderr), holds: false };
}

function runMatching(part) {
  const names = part in CASES ? [part] : Object.keys(CASES).filter((name) => name.includes(part));
  if (!names.length) throw new Error(`No case has "${part}" in its name. --list names them.`);
  for (const name of names) {
    const { figure, holds } = runApart(name);
    console.log(`${holds ? "ok  " : "FAIL"} ${name}: ${figure}`);
    if (!holds) process.exitCode = 1;
  }
}

const [first = "", name] = process.argv.slice(2);
if (first === "--here") console.log(JSON.stringify(CASES[name]()));
else if (first === "--list") console.log(Object.keys(CASES).join("\n"));
else runMatching(first);
