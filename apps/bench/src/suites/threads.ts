import { basename } from "node:path";
import { tableOnThreads } from "../command-runs.js";

/** A long proof on a distance table, where nearly all the time goes into work that threads share. */
export function threadsSuite(table: string): string {
  const flags = "--distances --gain simpson --sites 6 --rival-sites 6 --time-limit 300".split(" ");
  return tableOnThreads({ [`${basename(table)}, 6 against 6`]: ["plan", table, ...flags] });
}
