import { readdirSync } from "node:fs";
import { join } from "node:path";
import { verdict, withRuns } from "../command-runs.js";
import { digits, markdownTable } from "../measure.js";
import { CLI } from "../process.js";

const GRAVITY = "--size sales_m2 --gravity 2";
const QUESTIONS = {
  "only today's market": "--sites 0 --rival-sites 0",
  "a budget of five mean rents, against 2": "--cost rent --budget 3750 --rival-sites 2",
  "close 2 and open 3, against 2": "--close 2 --sites 3 --rival-sites 2",
  "3 against 2, with ten alternatives": "--sites 3 --rival-sites 2 --alternatives 10",
  "`--exclusive`, 10 against 5": "--sites 10 --rival-sites 5 --exclusive",
  "`--exclusive`, 10 against 10": "--sites 10 --rival-sites 10 --exclusive",
};

/** @param folder - Holds an extract, and files that end in grid.csv, stores.csv and lots.csv. */
export function retailSuite(folder: string): string {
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
    ..."--demand population --brand brand=Nosso --time-limit 30 --threads 1 --json".split(" "),
  ];
  const rows = withRuns((run) =>
    Object.entries(QUESTIONS).map(([question, flags]) => [
      question,
      ...[flags, `${flags} ${GRAVITY}`].flatMap((all) => {
        const { seconds, output } = run(command.concat(all.split(" ")));
        return [digits(seconds), verdict(output)];
      }),
    ]),
  );
  return markdownTable(["question", "by nearness, s", "result", "by gravity, s", "result"], rows);
}
