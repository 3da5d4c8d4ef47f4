import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { bin, workspace } from "./support.ts";

const files = {
  "pipes.csv": "from,to,length\na,b,4\nb,c,3",
  "register.mjs": 'import { register } from "node:module"; register("./log.mjs", import.meta.url);',
  "log.mjs": `import { appendFileSync } from "node:fs";
    export function load(url, context, next) {
      if (url.startsWith("file:")) appendFileSync("loaded.txt", url + "\\n");
      return next(url, context);
    }`,
};
const HEAVY = {
  drawing: "plot/dist/plot-outcome",
  network: "network/dist/",
  plan: "plan/dist/",
  maps: "/flatbush",
  proj4: "/proj4",
  pbf: "/pbf",
  fflate: "/fflate",
  sqlite: "/sql.js",
};

/** The heavy parts that a run loads. The bundle names each of its sources in a comment. */
function heavyPartsOf(line) {
  const { run, read } = workspace(files);
  expect(run(line, undefined, { nodeFlags: ["--import", "./register.mjs"] }).status).toBe(0);
  const code = read("loaded.txt")
    .trim()
    .split("\n")
    .map((url) => readFileSync(new URL(url), "utf8"));
  const sources = code
    .join("\n")
    .match(/^\/\/ \.\.\/.*$/gm)
    .join();
  return Object.keys(HEAVY).filter((part) => sources.includes(HEAVY[part]));
}

test.each([
  ["solve pipes.csv", []],
  ["check pipes.csv", []],
  ["solve pipes.csv --plot a.svg", ["drawing"]],
  ["plan pipes.csv", ["plan"]],
  [
    "check otterby/streets.geojson --keep-cycles --nodes otterby/homes.csv",
    ["network", "plan", "maps"],
  ],
])("%s loads only %j", (line, parts) => {
  expect(heavyPartsOf(line)).toEqual(parts);
});

// A thread that fails only slows a run down, so no other test would notice one.
test("the command's thread loads a job, and does it", async () => {
  const thread = new Worker(join(bin, "../thread.js"));
  onTestFinished(() => thread.terminate());
  thread.postMessage({ prepare: 0, job: "osm-block", context: {} });
  expect(await once(thread, "message")).toEqual([{ prepared: 0 }]);
  thread.postMessage({ ticket: 7, prepared: 0, input: undefined });
  expect(await once(thread, "message")).toEqual([{ ticket: 7, output: { fault: "damaged" } }]);
});
