import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@tree\/(graph|select|voting|solver|formats|plot)$/,
        replacement: join(import.meta.dirname, "packages/$1/src/index.ts"),
      },
      { find: "#oracle", replacement: join(import.meta.dirname, "tests/oracle/index.ts") },
    ],
  },
  test: {
    include: ["tests/*.test.ts", "{packages,apps}/*/test/**/*.test.ts"],
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
