import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Tests import the public entries by name. They get the source, or with BUILD=1 the built files.
const { BUILD } = process.env;
const entry = (name: string) =>
  fileURLToPath(new URL(BUILD ? `dist/esm/${name}.js` : `src/${name}.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fieldtally$/, replacement: entry("index") },
      { find: /^fieldtally\/(\w+)$/, replacement: entry("$1") },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // What binds to a page runs only in Chromium, where the browser tests hold it to the same figure.
    coverage: {
      include: ["src/**"],
      exclude: ["src/dom/*.ts"],
      reporter: ["text-summary"],
      thresholds: { branches: 95 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["test/**/*.test.ts"],
          exclude: ["test/**/*.browser.test.ts"],
          typecheck: { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
        },
      },
      { extends: true, test: { name: "browser", include: ["test/**/*.browser.test.ts"] } },
    ],
  },
});
