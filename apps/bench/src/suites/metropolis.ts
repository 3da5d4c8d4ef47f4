import { join } from "node:path";
import { tableOnThreads } from "../command-runs.js";

/** @param folder - Holds city.osm.pbf, homes.csv, rivals.csv and sites.csv. */
export function metropolisSuite(folder: string): string {
  const names = ["city.osm.pbf", "homes.csv", "rivals.csv", "sites.csv"];
  const [streets, homes, rivals, sites] = names.map((name) => join(folder, name));
  const files = [streets, "--nodes", homes, "--theirs", rivals, "--candidates", sites];
  const plan = (flags: string): string[] => [
    "plan",
    ...files,
    "--rival-candidates",
    sites,
    ...flags.split(" "),
  ];
  return tableOnThreads({
    "`check`": ["check", ...files],
    "10 against 0, α = 0.5": plan("--alpha 0.5 --sites 10 --rival-sites 0"),
    "5 against 2, α = 0.5": plan("--alpha 0.5 --sites 5 --rival-sites 2 --time-limit 30"),
    "10 against 3, `--halving 3`": plan("--halving 3 --sites 10 --rival-sites 3"),
  });
}
