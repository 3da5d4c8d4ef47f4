import type { Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import { Room } from "../allowed/room.js";
import { Incumbents } from "../search/incumbents.js";
import type { Search, SearchProblem } from "../search/objective.js";
import { bestAgainst } from "./best-sites.js";
import { BilevelSearch } from "./bilevel-search.js";
import type { Competitor } from "./competitor.js";
import { BestReplies } from "./best-replies.js";
import { dropIdleSites } from "./idle-sites.js";

export interface Competitors {
  readonly leader: Competitor;
  readonly follower: Competitor;
  /** The score that a value of the follower's stands for. */
  readonly scoreOf: (value: number) => number;
}

/** The search for a gain or the market, by which of the two sides have anything to choose. */
export class NearnessSearch implements Search {
  readonly best: Incumbents;
  private readonly problem: SearchProblem;
  private readonly setUp: () => Competitors;
  private ready?: Competitors;
  private ceiling?: number;

  constructor(problem: SearchProblem, setUp: () => Competitors, watch: Watch) {
    this.problem = problem;
    this.setUp = setUp;
    this.best = new Incumbents({
      alternatives: problem.alternatives,
      onBetter: () => {
        watch.noteNews();
      },
    });
  }

  *run(): Work<void> {
    const { best, problem } = this;
    if (problem.leader.count + problem.follower.count === 0) return;
    const { leader, follower } = this.competitors;
    const replies = new BestReplies(leader, follower, problem.exclusive);
    best.step = leader.payoff.step;
    best.cap(this.firstCeiling());
    yield* leader.precompute();
    yield* follower.precompute();
    if (problem.leader.count === 0) {
      replies.settle([], best);
      best.cap(-Infinity);
      return;
    }
    if (problem.follower.count > 0) yield* new BilevelSearch(replies, best).run();
    else bestAgainst(leader, follower.standing, new Room(leader.space), best);
    dropIdleSites(leader.space, best, (plan, into) => {
      replies.settle(plan, into);
    });
  }

  leastScore(value: number): number {
    const { leader, scoreOf } = this.competitors;
    const { step } = leader.payoff;
    const most = Math.min(value, this.firstCeiling());
    return scoreOf(step > 0 ? -step * Math.floor(most / step) : -most);
  }

  private get competitors(): Competitors {
    return (this.ready ??= this.setUp());
  }

  /** The most that the leader's value can be. A follower who can copy all its sites leaves it none to win. */
  private firstCeiling(): number {
    if (this.ceiling !== undefined) return this.ceiling;
    const { leader, follower, exclusive } = this.problem;
    const { ofWon, ofHeld, value } = this.competitors.leader.payoff;
    const sum = (weights: Float64Array): number => weights.reduce((a, b) => a + b, 0);
    const canCopy = (): boolean => {
      const allowed = new Set(follower.members.nodes);
      return [leader.standing, leader.members].every(({ nodes }) =>
        nodes.every((node) => allowed.has(node)),
      );
    };
    const isFew = follower.count >= leader.count + leader.standing.nodes.length;
    this.ceiling = value(!exclusive && isFew && canCopy() ? 0 : sum(ofWon), sum(ofHeld));
    return this.ceiling;
  }
}
