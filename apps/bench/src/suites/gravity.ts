import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { digits, markdownTable } from "../measure.js";
import { CLI, runMeasured } from "../process.js";
import { verdict, type Result } from "./city.js";
import { PLAN_HEADER, planRow, SEEDS } from "./plans.js";

/** The edge of a town's block is 100 on average. */
const HUFF = { power: 2, minDistance: 100 };
const SIZES = [400, 1200, 2500];
/** The pull is exp(-0.1 × distance). */
const LOGIT = { halving: 10 * Math.LN2 };

const RETAIL_QUESTIONS = [
  ["only today's market", "--sites 0 --rival-sites 0"],
  ["10 against 10", "--sites 10 --rival-sites 10"],
  ["`--exclusive`, 10 against 5", "--sites 10 --rival-sites 5 --exclusive"],
  ["`--exclusive`, 10 against 10", "--sites 10 --rival-sites 10 --exclusive"],
  ["a budget for about five lots, against 2", "--cost rent --budget 6000 --rival-sites 2"],
  ["close 2 and open 3, against 2", "--close 2 --sites 3 --rival-sites 2"],
  ["3 against 2, with ten alternatives", "--sites 3 --rival-sites 2 --alternatives 10"],
];

/**
 * @param logit - A distance table to solve too, by the logit model with one store on a lot.
 * @param retail - A folder with an extract, and files that end in grid.csv, stores.csv and lots.csv.
 */
export function gravitySuite(logit: string | undefined, retail: string | undefined): string {
  const towns = [SIZES, undefined].flatMap((sizes) =>
    [
      [10, 0],
      [10, 5],
      [30, 0],
    ].map(([sites, rivalSites]) =>
      planRow(
        sizes ? "towns, three sizes" : "towns, one size",
        SEEDS.map((seed) => ({
          ...{ sites, rivalSites, candidates: 300, seed, gravity: HUFF },
          ...(sizes && { sizes }),
        })),
      ),
    ),
  );
  const task = { sites: 5, rivalSites: 5, gravity: LOGIT, exclusive: true };
  const given = (logit ? [logit] : []).map((table) =>
    planRow(
      basename(table),
      SEEDS.map(() => ({ ...task, table })),
    ),
  );
  const table = markdownTable(PLAN_HEADER, given.concat(towns));
  return retail ? `${table}\n\n${retailTable(retail)}` : table;
}

function retailTable(folder: string): string {
  const [streets, homes, stores, lots] = [".pbf", "grid.csv", "stores.csv", "lots.csv"].map(
    (end) => {
      const name = readdirSync(folder).find((each) => each.endsWith(end));
      if (name === undefined) throw new Error(`No file in ${folder} ends in ${end}.`);
      return join(folder, name);
    },
  );
  const command = [
    ...[CLI, "plan", streets, "--nodes", homes, "--existing", stores],
    ...["--candidates", lots, "--rival-candidates", lots],
    ..."--demand population --brand brand=Nosso --size sales_m2 --gravity 2".split(" "),
    ..."--time-limit 30 --threads 1 --json".split(" "),
  ];
  const scratch = mkdtempSync(join(tmpdir(), "treeloc-bench-"));
  try {
    const rows = RETAIL_QUESTIONS.map(([question, flags]) => {
      const run = runMeasured(command.concat(flags.split(" ")), join(scratch, "output"));
      const result = verdict(JSON.parse(run.output) as Result);
      return [question, digits(run.seconds), digits(run.megabytes), result];
    });
    return markdownTable(
      [`\`${basename(streets)}\``, "seconds, with the reading", "MB", "result"],
      rows,
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
