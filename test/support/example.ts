import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

/** Starts an example as its npm script does, on a free port. */
export function startExample(script = "start") {
  const [, ...args] = JSON.parse(readFileSync("package.json", "utf8")).scripts[script].split(" ");
  const child = spawn(process.execPath, ["node_modules/tsx/dist/cli.mjs", ...args], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  return new Promise((resolve, reject) => {
    child.once("exit", (code) => reject(new Error(`the example ended with code ${code}`)));
    child.stdout.setEncoding("utf8").once("data", (output) => {
      resolve({ output, url: /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0], stop: () => child.kill() });
    });
  });
}
