import { readDistanceTable } from "@tree/formats";
import { planSites, type Plan } from "@tree/network";
import { simpson } from "@tree/voting";
import { readFileSync } from "node:fs";
import { timeOnce } from "../measure.js";
import { peakMegabytes } from "../memory.js";
import { generateTown } from "../towns.js";

/** A table's file, or else an invented town with so many candidates, of which 0 stands for every node. */
export interface PlanTask {
  readonly sites: number;
  readonly rivalSites: number;
  readonly timeLimit: number;
  readonly table?: string;
  readonly candidates?: number;
  readonly seed?: number;
}

async function prepare({
  table: name,
  candidates: count = 0,
  seed = 1,
  ...rules
}: PlanTask): Promise<() => Plan> {
  if (name !== undefined) {
    const { table } = await readDistanceTable({ name, content: readFileSync(name) });
    return () => planSites(table, { ...rules, gain: simpson });
  }
  const town = generateTown(1e4, 3000, seed);
  const existing = { yours: town.drawSites(10), theirs: town.drawSites(15) };
  const candidates = count > 0 ? town.drawSites(count) : undefined;
  return () =>
    planSites(town.network, {
      ...rules,
      ...existing,
      candidates,
      rivalCandidates: candidates,
      alpha: 50,
    });
}

// One search in a process of its own, so that it is a first call and its memory can be measured.
const { time, answer } = timeOnce(await prepare(JSON.parse(process.argv[2]) as PlanTask));
const { leader, follower, undecided, unreached } = answer.demand;
const gap = (answer.score - answer.bound) / (leader + follower + undecided + unreached);
console.log(JSON.stringify({ ...answer, seconds: time / 1000, gap, megabytes: peakMegabytes() }));
