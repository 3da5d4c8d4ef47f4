import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const here = (path) => join(import.meta.dirname, path);
const inFolder = (folder) => readdirSync(here(folder)).map((name) => `${folder}/${name}`);
const testFiles = ["tests", ...["packages", "apps"].flatMap(inFolder).map((path) => `${path}/test`)]
  .filter((folder) => existsSync(here(folder)))
  .flatMap(inFolder)
  .filter((file) => file.endsWith(".test.ts"));

/** A test that replaces a module, or counts the code that runs, needs modules that are loaded afresh. */
const needsOwnProcess = (file) =>
  /vi\.(mock|doMock|resetModules)\(|node:inspector/.test(readFileSync(here(file), "utf8"));

/**
 * Takes the built libraries for their sources, and has Node itself load them. Vitest turns each import
 * into a getter, which slows the searches down.
 */
const builtLibraries = {
  name: "built-libraries",
  enforce: "pre",
  async resolveId(source, importer) {
    const { id = "" } = (await this.resolve(source, importer)) ?? {};
    const built = id.replace(/(\/packages\/\w+)\/src\/(.*)\.ts$/, "$1/dist/$2.js");
    return built === id ? null : built;
  },
};

/** The tests in a browser take longest. If they came last, the other cores would wait for them. */
class BrowserFirst extends BaseSequencer {
  async sort(files) {
    const isInBrowser = ({ moduleId }) => moduleId.includes("/apps/docs/test/");
    return (await super.sort(files)).sort((a, b) => isInBrowser(b) - isInBrowser(a));
  }
}

// The time limits only guard against hangs: no test measures time.
const limit = 120_000 * Number(process.env.RUNS ?? 1);
const project = (name, include, more) => ({
  extends: true,
  test: { name, include, testTimeout: limit, hookTimeout: limit, ...more },
});

// `npm test` builds first, and gives `--mode built`. Without that, the tests run on the sources.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^@tree\/(\w+)$/, replacement: here("packages/$1/src/index.ts") },
      { find: /^@tree\/(\w+)\/internal$/, replacement: here("packages/$1/src/internal.ts") },
      { find: "@tree/study/thread", replacement: here("packages/study/src/thread.ts") },
      { find: "@tree/plot/words", replacement: here("packages/plot/src/words/index.ts") },
      { find: "#oracle", replacement: here("tests/oracle/index.ts") },
    ],
  },
  test: {
    // The default leaves one core free, which on two cores halves the speed.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: BrowserFirst },
    projects: [
      // These share a process for each core, so a library is loaded and compiled only once.
      {
        ...project(
          "main",
          testFiles.filter((file) => !needsOwnProcess(file)),
          {
            isolate: false,
            execArgv: ["--max-semi-space-size=64"],
            server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
          },
        ),
        plugins: mode === "built" ? [builtLibraries] : [],
      },
      project("alone", testFiles.filter(needsOwnProcess)),
      project("packages", ["tests/packages/*.test.ts"], {
        testTimeout: 900_000,
        hookTimeout: 900_000,
      }),
    ],
  },
}));
