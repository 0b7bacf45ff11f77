import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];
const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));
if (!executablePath) throw new Error("No Chromium on PATH: install it, or set CHROMIUM_PATH.");

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
afterAll(() => browser.close());

/** A page that closes with the test, and fails it on any uncaught error. */
export async function newPage() {
  const page = await browser.newPage({ viewport: { width: 720, height: 800 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    if (errors.length) throw errors[0];
  });
  return page;
}

/** Each invalid control's name, with the texts that describe it. */
export function invalidControls(page) {
  return page.$$eval('[aria-invalid="true"]', (controls) =>
    controls.map((control) => [
      control.getAttribute("name"),
      ...control
        .getAttribute("aria-describedby")
        .split(" ")
        .map((id) => document.getElementById(id).textContent),
    ]),
  );
}

export function focused(page) {
  return page.evaluate(
    () => document.activeElement.getAttribute("name") ?? document.activeElement.getAttribute("role"),
  );
}
