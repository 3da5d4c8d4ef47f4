import type { Nearest } from "@tree/distances/internal";
import type { Weights } from "@tree/graph";
import type { Choice } from "@tree/voting";
import type { PlanDemand } from "./result.js";
import type { Setting } from "./rules.js";

/** Each user's nearest site among those within reach. */
export function nearestInReach({ source, reach }: Setting, sites: readonly number[]): Nearest {
  const { distance, site } = source.nearest(sites);
  for (let user = 0; user < distance.length; user++) {
    if (distance[user] <= reach) continue;
    distance[user] = Infinity;
    site[user] = -1;
  }
  return { distance, site };
}

/** Who goes where, once the sites of both sides are given. */
export class Standing {
  readonly leader: Nearest;
  readonly follower: Nearest;
  private readonly setting: Setting;

  constructor(setting: Setting, leader: Nearest, follower: Nearest) {
    this.setting = setting;
    this.leader = leader;
    this.follower = follower;
  }

  choiceOf(user: number): Choice | "unreached" {
    const { tolerance } = this.setting;
    const toLeader = this.leader.distance[user];
    const toFollower = this.follower.distance[user];
    if (toLeader < toFollower - tolerance) return "leader";
    if (toFollower < toLeader - tolerance) return "follower";
    return toLeader < Infinity ? "undecided" : "unreached";
  }

  /** The parties in whole units. All but the leader's are counted in the follower's weights. */
  weigh({ leader, follower }: Weights): PlanDemand {
    const sums = { leader: 0, follower: 0, undecided: 0, unreached: 0 };
    for (let user = 0; user < leader.ofNode.length; user++) {
      const choice = this.choiceOf(user);
      sums[choice] += (choice === "leader" ? leader : follower).ofNode[user];
    }
    return sums;
  }

  get demand(): PlanDemand {
    const { demand } = this.setting.source.users;
    const { leader, follower, undecided, unreached } = this.weigh(demand);
    return {
      leader: demand.unit.fromUnits(leader),
      follower: demand.unit.fromUnits(follower),
      undecided: demand.unit.fromUnits(undecided),
      unreached: demand.unit.fromUnits(unreached),
    };
  }
}
