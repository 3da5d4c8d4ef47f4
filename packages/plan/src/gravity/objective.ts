import { TreeError } from "@tree/graph";
import type { Model } from "../rules/model.js";
import type { Objective } from "../search/objective.js";
import { GravityAllocation, type PullsOnUsers } from "./allocation.js";
import { UserPulls } from "./user-pulls.js";
import { SLACK } from "./precision.js";
import { PullRule } from "./pull-rule.js";
import { GravitySearch, TABLE_SIZES, type TableSizes } from "./search.js";

/** For the distances of the users with demand. The table of pulls comes on top of it. */
const CACHE_BYTES = 256 * 2 ** 20;

/** Choice by gravity: the score is all demand less the leader's market under Huff's model. */
export function gravityObjective(model: Model, sizes: TableSizes = TABLE_SIZES): Objective {
  const { unit, leader, follower } = model.source.users.demand;
  if (leader !== follower) {
    throw new TreeError("invalid-input", [
      "With ",
      { option: "gravity" },
      " each user divides one demand among all sites, so leaderDemand and followerDemand have no meaning. Give each user one demand, or drop that option.",
    ]);
  }
  const rule = new PullRule(model);
  const all = new Int32Array(leader.ofNode.length).map((_, user) => user);
  const withDemand = all.filter((user) => leader.ofNode[user] > 0);
  const customers = new UserPulls(model, rule, withDemand, CACHE_BYTES);
  let everyone = withDemand.length === all.length ? customers : undefined;
  const pulls: PullsOnUsers = {
    customers,
    everyone: () => (everyone ??= new UserPulls(model, rule, all, CACHE_BYTES / 8)),
  };
  return {
    slack: SLACK * unit.fromUnits(leader.total),
    allocate: (ofLeader, ofFollower) =>
      new GravityAllocation(model, pulls, { leader: ofLeader, follower: ofFollower }),
    search(problem, { watch, cacheBytes }) {
      customers.limitCache(cacheBytes);
      return new GravitySearch({ model, rule, customers }, problem, watch, sizes);
    },
  };
}
