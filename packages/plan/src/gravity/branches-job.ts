import { Watch } from "@tree/distances/internal";
import { inParallel, type Job, type Work } from "@tree/graph/internal";
import type { Selection } from "../allowed/plan-space.js";
import { Room } from "../allowed/room.js";
import { BranchAndBound, type OpenBranch } from "../search/branch-and-bound.js";
import { Effort } from "../search/effort.js";
import { Incumbents, type Incumbent } from "../search/incumbents.js";
import { Cuts, type Start } from "./cuts.js";
import { BilevelSearch } from "./bilevel-search.js";
import { packTable, unpackTable, type PackedTable } from "./packed-table.js";
import { STEP } from "./precision.js";
import type { ReplyMemory } from "./replies.js";
import type { Table } from "./table.js";

/** These do not depend on the number of threads, and so neither does the course of the search. */
const MOST_JOBS = 32;
const BRANCHES_A_JOB = 24;

type PlainBranch = Omit<OpenBranch<Start>, "room"> & { readonly taken: Selection };

interface JobState {
  readonly table: Table;
  readonly effort: Effort;
}

interface Progress {
  readonly branches: readonly PlainBranch[];
  readonly kept: readonly Incumbent[];
  readonly memory: ReplyMemory | undefined;
}

interface Task extends Progress {
  readonly exclusive: boolean;
  readonly alternatives: number;
  readonly steps: number;
  readonly mostWaiting: number;
}

/** Searches some of the leader's branches for so much effort. What it finds depends on its task alone. */
export const gravityBranchesJob: Job<PackedTable, JobState, Task, Progress> = {
  name: "gravity branches",

  prepare(packed) {
    // A thread is stopped by being ended.
    const effort = new Effort(new Watch({}));
    return { table: unpackTable(packed, effort), effort };
  },

  run({ table, effort }, task) {
    const best = new Incumbents({ step: STEP, alternatives: task.alternatives });
    best.merge(task.kept);
    const { otherSide, replies } = new BilevelSearch(table, task.exclusive, best);
    if (task.memory) replies?.recall(task.memory);
    const cuts = new Cuts(table.leader, otherSide, best);
    const search = new BranchAndBound<Start>(cuts, best, undefined, task.mostWaiting);
    reopen(search, table, task.branches);
    search.run(effort.allow(task.steps));
    const branches = plain(search.takeNext(Infinity));
    return { branches, kept: best.kept, memory: replies?.memory };
  },
};

/** Takes a search to its end, in batches of jobs of so many steps, which threads can share. */
export function* shareBranches(
  search: BranchAndBound<Start>,
  { table, exclusive, best, replies }: BilevelSearch,
  effort: Effort,
  steps: number,
): Work<void> {
  const batch = {
    job: gravityBranchesJob,
    context: () => packTable(table),
    state: { table, effort },
  };
  let memory = replies?.memory;
  while (!best.isSettled) {
    const mostWaiting = search.vacancies;
    const branches = plain(search.takeNext(MOST_JOBS * BRANCHES_A_JOB));
    const jobs = Math.min(MOST_JOBS, branches.length);
    const { alternatives } = best;
    const shared = {
      exclusive,
      alternatives,
      steps,
      mostWaiting,
      memory,
      kept: best.kept.slice(),
    };
    const inputs = Array.from({ length: jobs }, (_, job) => ({
      ...shared,
      branches: branches.filter((_, place) => place % jobs === job),
    }));
    const outputs = yield* inParallel({ ...batch, inputs });
    const all = inputs.map((input, job): Progress => outputs[job] ?? input);
    for (const { kept } of all) best.merge(kept);
    for (const { branches: left } of all) reopen(search, table, left);
    memory = pooled(all.flatMap((each) => each.memory ?? []));
    best.cap(search.ceiling);
    effort.spend(0);
  }
}

function plain(branches: readonly OpenBranch<Start>[]): PlainBranch[] {
  return branches.map(({ room, free, state, bound }) => ({
    taken: room.taken,
    free,
    state,
    bound,
  }));
}

/** The first branch is opened last, so that it comes first again where the search goes depth first. */
function reopen(
  search: BranchAndBound<Start>,
  { leader }: Table,
  branches: readonly PlainBranch[],
): void {
  for (const { taken, free, state, bound } of branches.toReversed())
    search.open({ room: new Room(leader.space, undefined, taken), free, state, bound });
}

/** The latest reply of each, then the one before it of each, and so on. */
function pooled(all: readonly ReplyMemory[]): ReplyMemory | undefined {
  const ranked = all.flatMap(({ replies }) => replies.map((reply, age) => ({ reply, age })));
  ranked.sort((a, b) => a.age - b.age);
  const distinct = new Map(ranked.map(({ reply }) => [reply.join(), reply]));
  return all.length > 0 ? { ...all[0], replies: Array.from(distinct.values()) } : undefined;
}
