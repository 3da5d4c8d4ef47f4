import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { markdownTable, type Findings } from "./measure.js";
import { buildSuite } from "./suites/build.js";
import { cliSuite } from "./suites/cli.js";
import { commandsSuite } from "./suites/commands.js";
import { networkSuite } from "./suites/network.js";
import { scalingSuite } from "./suites/scaling.js";
import { selectSuite } from "./suites/select.js";
import { solveSuite } from "./suites/solve.js";

// `select` comes first, while the engine has seen it with one kind of array only.
const SUITES = {
  select: selectSuite,
  solve: solveSuite,
  scaling: scalingSuite,
  network: networkSuite,
  cli: cliSuite,
  commands: commandsSuite,
  build: buildSuite,
};
const DOCS = join(import.meta.dirname, "../../docs");

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.some((name) => !(name in SUITES)) || (values.write && positionals.length > 0)) {
  console.error(
    `Give any of the suites ${Object.keys(SUITES).join(", ")}; or --write to run all and update the manual.`,
  );
  process.exit(2);
}

const findings = Object.entries(SUITES)
  .filter(([name]) => positionals.length === 0 || positionals.includes(name))
  .map(([name, suite]): Findings => {
    console.error(`Measuring ${name} …`);
    return suite();
  });

const machine = `Measured on ${cpus()[0].model} (${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB), ${type()}, Node ${process.versions.node}.`;
const verdicts = findings.flatMap(({ verdicts }) =>
  verdicts.map(({ work, target, measured, met }) => [
    work,
    target,
    measured,
    met ? "yes" : "**no**",
  ]),
);
const report = [machine, markdownTable(["work", "target", "measured", "met"], verdicts)]
  .concat(findings.map(({ details }) => details))
  .join("\n\n");
console.log(report);

if (values.write) {
  const page = join(DOCS, "benchmarks.md");
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(
      /(<!-- results -->)[^]*(<!-- end of results -->)/,
      `$1\n\n${report}\n\n$2`,
    ),
  );
  for (const { chart } of findings)
    if (chart) writeFileSync(join(DOCS, "images/scaling.svg"), chart);
}
