import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A user's project in a temporary folder, with a fresh build of the package installed. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), "fieldtally-"));
  const installed = join(folder, "node_modules/fieldtally");
  mkdirSync(installed, { recursive: true });
  for (const name of ["src", "build.mjs", "package.json", "tsconfig.json"]) {
    cpSync(name, join(installed, name), { recursive: true });
  }
  symlinkSync(realpathSync("node_modules"), join(installed, "node_modules"), "junction");
  execSync("npm run --silent build", { cwd: installed });
  return { folder, installed, remove: () => rmSync(folder, { recursive: true }) };
}
