import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const here = (path) => join(import.meta.dirname, path);

// The time limits only guard against hangs: no test measures time.
const project = (name, include, limit) => ({
  extends: true,
  test: { name, include, testTimeout: limit, hookTimeout: limit },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@tree\/(\w+)$/, replacement: here("packages/$1/src/index.ts") },
      { find: /^@tree\/(\w+)\/internal$/, replacement: here("packages/$1/src/internal.ts") },
      { find: "@tree/plot/words", replacement: here("packages/plot/src/words/index.ts") },
      { find: "#oracle", replacement: here("tests/oracle/index.ts") },
    ],
  },
  test: {
    // The default leaves one core free, which on two cores halves the speed.
    maxWorkers: availableParallelism(),
    projects: [
      project(
        "main",
        ["tests/*.test.ts", "{packages,apps}/*/test/*.test.ts"],
        120_000 * Number(process.env.RUNS ?? 1),
      ),
      project("packages", ["tests/packages/*.test.ts"], 900_000),
    ],
  },
});
