import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSuite } from "./suites/build.js";
import { cliSuite } from "./suites/cli.js";
import { commandsSuite } from "./suites/commands.js";
import { mapsSuite } from "./suites/maps.js";
import { networkSuite } from "./suites/network.js";
import { questionsSuite } from "./suites/questions.js";
import { scalingSuite } from "./suites/scaling.js";
import { selectSuite } from "./suites/select.js";
import { solveSuite } from "./suites/solve.js";

/** Each suite gives its figures as Markdown. */
const SUITES = {
  cli: cliSuite,
  commands: commandsSuite,
  solve: solveSuite,
  questions: questionsSuite,
  scaling: scalingSuite,
  network: networkSuite,
  maps: mapsSuite,
  build: buildSuite,
  select: selectSuite,
};
const PAGE = join(import.meta.dirname, "../../docs/benchmarks.md");

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.some((name) => !(name in SUITES))) {
  console.error(
    `Give any of the suites ${Object.keys(SUITES).join(", ")}, and --write to put the figures in the manual.`,
  );
  process.exit(2);
}

function report(name: string, figures: string): void {
  console.log(`## ${name}\n\n${figures}\n`);
  if (!values.write) return;
  const section = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(section, `$1\n\n${figures}\n\n$2`));
}

report(
  "machine",
  `Measured on ${cpus()[0].model} (${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB), ${type()}, Node ${process.versions.node}.`,
);
for (const [name, suite] of Object.entries(SUITES))
  if (positionals.length === 0 || positionals.includes(name)) report(name, suite());
