import { basename } from "node:path";
import { markdownTable } from "../measure.js";
import { PLAN_HEADER, planRow, SEEDS } from "./plans.js";

/** The edge of a town's block is 100 on average. */
const HUFF = { power: 2, minDistance: 100 };
const SIZES = [400, 1200, 2500];
/** The pull is exp(-0.1 × distance). */
const LOGIT = { halving: 10 * Math.LN2 };

/** @param logit - A distance table to solve too, by the logit model with one store on a lot. */
export function gravitySuite(logit: string | undefined): string {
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
  return markdownTable(PLAN_HEADER, given.concat(towns));
}
