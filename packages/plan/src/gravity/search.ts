import type { Fill, Ruler, Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import type { Selection } from "../allowed/plan-space.js";
import type { Side } from "../rules/model.js";
import { Effort } from "../search/effort.js";
import { Incumbents } from "../search/incumbents.js";
import type { Search, SearchProblem } from "../search/objective.js";
import { shareBranches } from "./branches-job.js";
import { BilevelSearch, type Guess } from "./bilevel-search.js";
import { ROUNDING, STEP, WHOLE } from "./precision.js";
import { sizeOf } from "./pull-rule.js";
import { bothSides, type BySide } from "./sides.js";
import { tableOf, refuseZeroDistances, type PullModel } from "./table.js";
import { Thinning } from "./thinning.js";

/** In pulls, of which a table has one for each customer and candidate. */
export interface TableSizes {
  /** The early plans come from tables up to this size. */
  readonly quick: number;
  /** Beyond this the candidates are thinned. */
  readonly most: number;
  /** A larger table is not copied to other threads. */
  readonly shared: number;
  /** How many pulls a job for a thread goes through. */
  readonly job: number;
}

export const TABLE_SIZES: TableSizes = { quick: 4e6, most: 1e8, shared: 2e7, job: 6e7 };

/** A search is shared out once it has done the work of so many jobs. */
const JOBS_ALONE = 12;

/** The first plan and its reply come from so many candidates of each side. */
const FIRST_SAMPLED = 48;
/** However few the customers, each candidate takes a search of the network. */
const MOST_COLUMNS = 1e5;
/** A thinned side is searched on this many candidates from all over at most, and so many around each site. */
const MOST_SAMPLED = 2000;
const MOST_NEIGHBOURS = 48;
/** How often the candidates are gathered anew around the sites, while those still move. */
const MOST_MOVES = 6;
/** What branch and bound may spend on thinned candidates, where it can prove nothing: some seconds. */
const THINNED_EFFORT = 1e10;

/**
 * Goes from small tables of pulls to larger ones, so that a good plan comes early. The last has all
 * candidates if they fit, and else a sample with the neighbours of the sites that were chosen.
 */
export class GravitySearch implements Search {
  readonly best: Incumbents;
  thinned: NonNullable<Search["thinned"]> | undefined;
  private readonly pullModel: PullModel;
  private readonly problem: SearchProblem;
  private readonly watch: Watch;
  private fill: Fill | undefined;
  private readonly sizes: TableSizes;
  private readonly effort: Effort;
  private readonly sides: BySide<Thinning>;
  /** How many candidates there are, and how many the tables of each size have room for. */
  private readonly columns: Readonly<Record<"all" | "quick" | "most" | "shared", number>>;

  constructor(pullModel: PullModel, problem: SearchProblem, watch: Watch, sizes: TableSizes) {
    const { model, customers } = pullModel;
    const { leader, follower, alternatives } = problem;
    const rulerFor = (nodes: Int32Array): Ruler =>
      model.source.fieldsFor(customers.users, watch, 0).rulerFor(nodes);
    const onBetter = (): void => {
      watch.noteNews();
    };
    this.best = new Incumbents({ step: STEP, alternatives, onBetter });
    this.pullModel = pullModel;
    this.problem = problem;
    this.watch = watch;
    this.sizes = sizes;
    this.effort = new Effort(watch);
    const leastLots = leader.counts[0] + leader.fixed.nodes.length + follower.count;
    this.sides = bothSides((side) => new Thinning(problem[side], leastLots, rulerFor));
    const columnsIn = (size: number): number =>
      Math.min(MOST_COLUMNS, Math.floor(size / customers.users.length));
    const all = distinctCandidates(this.sides, model.source.siteIds.count);
    this.columns = {
      all,
      quick: columnsIn(sizes.quick),
      most: columnsIn(sizes.most),
      shared: columnsIn(sizes.shared),
    };
    if (all > this.columns.most) this.noteThinned(bothSides((side) => this.sampled(side)));
  }

  leastScore(value: number): number {
    const { unit, leader } = this.pullModel.model.source.users.demand;
    return unit.fromUnits(leader.total) * Math.max(0, 1 - (value + STEP + 2 * ROUNDING) / WHOLE);
  }

  *run(): Work<void> {
    const { problem, sides, columns, sizes, effort } = this;
    if (problem.leader.count + problem.follower.count === 0) return;
    const quick = Math.ceil(columns.quick / 2);
    const samples = [FIRST_SAMPLED, MOST_SAMPLED].map((count) => Math.min(count, quick));
    const early = Array.from(new Set(samples)).filter((count) => 4 * count < columns.all);
    for (const { space, candidates } of early.length > 0 ? Object.values(sides) : [])
      if (candidates > 0) refuseZeroDistances(this.pullModel, space.members);
    let guess: Guess | undefined;
    for (const count of early) {
      const from = guess;
      guess = this.searchAmong(
        bothSides((side) => sides[side].sample(count, chosen(side, from))),
      ).guess(from);
    }
    if (this.thinned) {
      this.searchThinned(guess);
      return;
    }
    const bilevel = this.searchAmong(bothSides((side) => sides[side].sample(Infinity)));
    const search = bilevel.searchFrom(bilevel.guess(guess));
    const isShared = columns.all <= columns.shared;
    search.run(isShared ? effort.allow(JOBS_ALONE * sizes.job) : undefined);
    if (isShared) yield* shareBranches(search, bilevel, effort, sizes.job);
  }

  private searchThinned(first: Guess | undefined): void {
    const { sides, watch, problem } = this;
    const sampled = bothSides((side) => this.sampled(side));
    const siteCount = problem.leader.counts[0] + problem.follower.count;
    const each = Math.min(MOST_NEIGHBOURS, Math.ceil(this.columns.most / 4 / siteCount));
    const around = (side: Side, from: Guess): Selection =>
      sides[side].around(chosen(side, from), each, sampled[side], watch.check.bind(watch));
    const sample = (side: Side, more: Selection): Int32Array =>
      sides[side].sample(sampled[side], more);

    let guess = this.searchAmong(bothSides((side) => sample(side, chosen(side, first)))).guess(
      first,
    );
    for (let moves = 0, last = ""; moves < MOST_MOVES && last !== keyOf(guess); moves++) {
      const from = guess;
      last = keyOf(from);
      guess = this.searchAmong(
        bothSides((side) => sides[side].sample(0, around(side, from))),
      ).guess(from);
    }
    const members = bothSides((side) => sample(side, around(side, guess)));
    const bilevel = this.searchAmong(members);
    this.noteThinned(
      bothSides((side) => members[side].filter((member) => member < sides[side].candidates).length),
    );
    bilevel.searchFrom(bilevel.guess(guess)).run(this.effort.allow(THINNED_EFFORT));
  }

  /** How many of a side's candidates a thinned search takes from all over. A short list stays whole. */
  private sampled(side: Side): number {
    const { sides, columns } = this;
    const { candidates } = sides[side];
    const other = sides[side === "leader" ? "follower" : "leader"].candidates;
    const half = Math.floor(columns.most / 2);
    if (candidates <= half) return candidates;
    const room = other > half ? half : columns.most - other;
    return Math.max(1, Math.min(MOST_SAMPLED, Math.floor(room / 2)));
  }

  private noteThinned(searched: BySide<number>): void {
    this.thinned = bothSides((side) => ({
      searched: searched[side],
      of: this.sides[side].candidates,
    }));
  }

  private searchAmong(members: BySide<Int32Array>): BilevelSearch {
    const { pullModel, problem, watch, effort, best, columns } = this;
    const searched = bothSides((side) => ({ space: problem[side], members: members[side] }));
    this.fill ??= pullModel.customers.fillFor(watch, Math.min(columns.all, columns.most));
    return new BilevelSearch(
      tableOf(pullModel, searched, this.fill, effort),
      problem.exclusive,
      best,
    );
  }
}

function chosen(side: Side, from: Guess | undefined): Selection {
  return (side === "leader" ? from?.selection : from?.reply) ?? [];
}

function keyOf({ selection, reply }: Guess): string {
  return `${selection.join()} ${reply.join()}`;
}

/** A candidate of both sides needs only one column. */
function distinctCandidates({ leader, follower }: BySide<Thinning>, nodeCount: number): number {
  const sizeOn = new Float64Array(nodeCount).fill(NaN);
  const each = (
    { space, candidates }: Thinning,
    visit: (node: number, size: number) => void,
  ): void => {
    for (let member = 0; member < candidates; member++)
      visit(space.members.nodes[member], sizeOf(space.members, member));
  };
  let shared = 0;
  each(leader, (node, size) => (sizeOn[node] = size));
  each(follower, (node, size) => (shared += Number(sizeOn[node] === size)));
  return leader.candidates + follower.candidates - shared;
}
