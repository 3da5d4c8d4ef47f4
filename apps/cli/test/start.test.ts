import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./support.ts";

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
  ["plan pipes.csv", ["network"]],
  ["check otterby/streets.geojson --keep-cycles --nodes otterby/homes.csv", ["network", "maps"]],
])("%s loads only %j", (line, parts) => {
  expect(heavyPartsOf(line)).toEqual(parts);
});
