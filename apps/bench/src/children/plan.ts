import { readDistanceTable } from "@tree/formats";
import { planSites, type Plan, type PlanOptions } from "@tree/network";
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
  readonly gravity?: PlanOptions["gravity"];
  readonly exclusive?: boolean;
  /** A town's sites have these sizes in turn. */
  readonly sizes?: readonly number[];
}

async function prepare({
  table: name,
  candidates: count = 0,
  seed = 1,
  sizes,
  ...rules
}: PlanTask): Promise<() => Plan> {
  if (name !== undefined) {
    const { table } = await readDistanceTable({ name, content: readFileSync(name) });
    return () => planSites(table, { ...rules, gain: rules.gravity ? undefined : simpson });
  }
  const town = generateTown(1e4, 3000, seed);
  const draw = (wanted: number): PlanOptions["yours"] =>
    town.drawSites(wanted).map((id, at) => (sizes ? { id, size: sizes[at % sizes.length] } : id));
  const existing = { yours: draw(10), theirs: draw(15) };
  const candidates = count > 0 ? draw(count) : undefined;
  return () =>
    planSites(town.network, {
      ...rules,
      ...existing,
      candidates,
      rivalCandidates: candidates,
      alpha: rules.gravity ? 0 : 50,
    });
}

// One search in a process of its own, so that it is a first call and its memory can be measured.
const { time, answer } = timeOnce(await prepare(JSON.parse(process.argv[2]) as PlanTask));
const { leader, follower, undecided, unreached } = answer.demand;
const gap = (answer.score - answer.bound) / (leader + follower + undecided + unreached);
console.log(JSON.stringify({ ...answer, seconds: time / 1000, gap, megabytes: peakMegabytes() }));
