import type { Nearest } from "@tree/distances/internal";
import type { Weights } from "@tree/graph";
import type { Choice } from "@tree/voting";
import { choose } from "@tree/voting/internal";
import type { PlanDemand } from "../result.js";
import type { Model, Side } from "../rules/model.js";
import type { Allocation } from "../search/objective.js";

/** A side's sites, as its users see them. */
export interface NearestSites extends Nearest {
  readonly count: number;
}

/** Each user's nearest site among those within reach. */
export function nearestInReach({ source, reach }: Model, nodes: Int32Array): NearestSites {
  const { distance, site } = source.nearest(Array.from(nodes));
  for (let user = 0; user < distance.length; user++) {
    if (distance[user] <= reach) continue;
    distance[user] = Infinity;
    site[user] = -1;
  }
  return { distance, site, count: nodes.length };
}

/** Each user goes to the nearer side, or is undecided. */
export class NearestAllocation implements Allocation {
  readonly main: Readonly<Record<Side, NearestSites>>;
  private readonly model: Model;
  private readonly scoreOf: (allocation: NearestAllocation) => number;

  constructor(
    model: Model,
    main: Record<Side, NearestSites>,
    scoreOf: NearestAllocation["scoreOf"],
  ) {
    this.model = model;
    this.main = main;
    this.scoreOf = scoreOf;
  }

  get score(): number {
    return this.scoreOf(this);
  }

  get demand(): PlanDemand {
    const { demand } = this.model.source.users;
    const { leader, follower, undecided, unreached } = this.parties(demand);
    return {
      leader: demand.unit.fromUnits(leader),
      follower: demand.unit.fromUnits(follower),
      undecided: demand.unit.fromUnits(undecided),
      unreached: demand.unit.fromUnits(unreached),
    };
  }

  /** In whole units. All but the leader's are counted in the follower's weights. */
  parties({ leader, follower }: Weights): PlanDemand {
    const sums = { leader: 0, follower: 0, undecided: 0, unreached: 0 };
    for (let user = 0; user < leader.ofNode.length; user++) {
      if (leader.ofNode[user] + follower.ofNode[user] === 0) continue;
      const choice = this.choiceOf(user);
      sums[choice] += (choice === "leader" ? leader : follower).ofNode[user];
    }
    return sums;
  }

  choiceOf(user: number): Choice | "unreached" {
    const toLeader = this.main.leader.distance[user];
    const toFollower = this.main.follower.distance[user];
    if (toLeader === Infinity && toFollower === Infinity) return "unreached";
    return choose(toLeader, toFollower, this.model.tolerance);
  }

  shareOf(side: Side, user: number): number {
    const choice = this.choiceOf(user);
    if (choice !== "undecided") return Number(choice === side);
    const toFollower = this.model.source.users.followerShare?.[user] ?? 0.5;
    return side === "follower" ? toFollower : 1 - toFollower;
  }

  salesOf(side: Side): Float64Array {
    return this.model.source.users.demand[side].ofNode.map((demand, user) => {
      const choice = demand > 0 && this.choiceOf(user);
      if (choice !== "undecided") return choice === side ? demand : 0;
      const toFollower = Math.round(this.shareOf("follower", user) * demand);
      return side === "follower" ? toFollower : demand - toFollower;
    });
  }

  overlapWith(other: Allocation, side: Side): Float64Array {
    const elsewhere = other.salesOf(side);
    return this.salesOf(side).map((sales, user) => Math.min(sales, elsewhere[user]));
  }

  bySite(side: Side, amounts: Float64Array): Float64Array {
    const { site, count } = this.main[side];
    const sums = new Float64Array(count);
    for (let user = 0; user < site.length; user++)
      if (site[user] >= 0) sums[site[user]] += amounts[user];
    return sums;
  }

  partsOf(side: Side, place: number): Float64Array {
    const { site, distance } = this.main[side];
    return distance.map((_, user) => Number(site[user] === place));
  }
}
