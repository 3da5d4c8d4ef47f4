import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildSuite } from "./suites/build.js";
import { citySuite } from "./suites/city.js";
import { cliSuite } from "./suites/cli.js";
import { commandsSuite } from "./suites/commands.js";
import { gravitySuite } from "./suites/gravity.js";
import { mapsSuite } from "./suites/maps.js";
import { mediansSuite } from "./suites/medians.js";
import { metropolisSuite } from "./suites/metropolis.js";
import { networkSuite } from "./suites/network.js";
import { coversSuite, plansSuite } from "./suites/plans.js";
import { questionsSuite } from "./suites/questions.js";
import { retailSuite } from "./suites/retail.js";
import { scalingSuite } from "./suites/scaling.js";
import { selectSuite } from "./suites/select.js";
import { solveSuite } from "./suites/solve.js";
import { threadsSuite } from "./suites/threads.js";

const PAGE = join(import.meta.dirname, "../../docs/benchmarks.md");

const { values, positionals } = parseArgs({
  options: {
    write: { type: "boolean" },
    city: { type: "string" },
    homes: { type: "string" },
    rivals: { type: "string" },
    metropolis: { type: "string" },
    logit: { type: "string" },
    retail: { type: "string" },
    median: { type: "string", multiple: true },
    table: { type: "string", multiple: true },
  },
  allowPositionals: true,
});

/** npm runs a script in the project's root, and tells where it was called from. */
const pathOf = (given: string): string => resolve(process.env.INIT_CWD ?? "", given);
const [streets, homes, rivals] = [values.city, values.homes, values.rivals].map(
  (given) => given && pathOf(given),
);
const city = streets && homes && rivals ? { streets, homes, rivals } : undefined;
const [metropolis, retail, table] = [values.metropolis, values.retail, values.table?.[0]].map(
  (given) => given && pathOf(given),
);

/** Each suite gives its figures as Markdown. */
const SUITES = {
  cli: cliSuite,
  commands: commandsSuite,
  solve: solveSuite,
  questions: questionsSuite,
  scaling: scalingSuite,
  network: networkSuite,
  ...(city && { city: () => citySuite(city) }),
  ...(metropolis && { metropolis: () => metropolisSuite(metropolis) }),
  plans: () => plansSuite((values.table ?? []).map(pathOf)),
  covers: coversSuite,
  ...(table && { threads: () => threadsSuite(table) }),
  medians: () => mediansSuite((values.median ?? []).map(pathOf)),
  gravity: () => gravitySuite(values.logit && pathOf(values.logit)),
  ...(retail && { retail: () => retailSuite(retail) }),
  maps: () => mapsSuite(city && [city.streets, city.homes]),
  build: buildSuite,
  select: selectSuite,
};

if (positionals.some((name) => !(name in SUITES)) || (!city && (streets ?? homes ?? rivals))) {
  console.error(
    `Give any of the suites ${Object.keys(SUITES).join(", ")}, and --write to put the figures in the manual. The suite city needs all of --city EXTRACT, --homes FILE and --rivals FILE. The suites metropolis and retail need a folder under their names, and threads needs --table FILE.`,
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
