import type { Choice } from "@tree/voting";
import type { PlanDemand } from "../result.js";
import type { Model, Side } from "../rules/model.js";
import type { SiteList } from "../rules/site-list.js";
import type { Allocation } from "../search/objective.js";
import type { UserPulls, Survey } from "./user-pulls.js";
import { bothSides, type BySide } from "./sides.js";

export interface PullsOnUsers {
  /** The users with demand, who decide all amounts. */
  readonly customers: UserPulls;
  /** All users in their own order. A map needs them, and in a city they are many times as many. */
  readonly everyone: () => UserPulls;
}

/** Each user divides its demand among all sites, in proportion to their pulls. */
export class GravityAllocation implements Allocation {
  readonly score: number;
  readonly demand: PlanDemand;
  private readonly model: Model;
  private readonly pulls: PullsOnUsers;
  private readonly sites: BySide<SiteList>;
  /** The logarithm of each side's pull on the customers. */
  private readonly logs: BySide<Float64Array>;
  private surveys: BySide<Survey> | undefined;

  constructor(model: Model, pulls: PullsOnUsers, sites: BySide<SiteList>) {
    const { customers } = pulls;
    this.model = model;
    this.pulls = pulls;
    this.sites = sites;
    const logs = (this.logs = bothSides((side) => customers.logsOfAll(sites[side])));

    const { unit, leader: weights } = model.source.users.demand;
    let [leader, follower, unreached] = [0, 0, 0];
    customers.users.forEach((user, at) => {
      const demand = weights.ofNode[user];
      leader += demand * shareIn(logs, "leader", at);
      follower += demand * shareIn(logs, "follower", at);
      if (Math.max(logs.leader[at], logs.follower[at]) === -Infinity) unreached += demand;
    });
    this.score = unit.fromUnits(follower + unreached);
    this.demand = {
      leader: unit.fromUnits(leader),
      follower: unit.fromUnits(follower),
      undecided: 0,
      unreached: unit.fromUnits(unreached),
    };
  }

  /** It takes a search of the whole network for each site. */
  get main(): BySide<Survey> {
    const { pulls, sites } = this;
    return (this.surveys ??= bothSides((side) => pulls.everyone().survey(sites[side])));
  }

  /** The side whose main site pulls more. The other may still get the greater share. */
  choiceOf(user: number): Choice | "unreached" {
    const [leader, follower] = [this.main.leader.greatest[user], this.main.follower.greatest[user]];
    if (leader === follower) return leader === -Infinity ? "unreached" : "undecided";
    return leader > follower ? "leader" : "follower";
  }

  shareOf(side: Side, user: number): number {
    if (!this.surveys && this.model.source.users.demand.leader.ofNode[user] > 0)
      return shareIn(this.logs, side, placeIn(this.pulls.customers.users, user));
    const { leader, follower } = this.main;
    return shareIn({ leader: leader.logs, follower: follower.logs }, side, user);
  }

  salesOf(side: Side): Float64Array {
    const demand = this.model.source.users.demand.leader.ofNode;
    const sales = new Float64Array(demand.length);
    this.pulls.customers.users.forEach((user, at) => {
      sales[user] = demand[user] * shareIn(this.logs, side, at);
    });
    return sales;
  }

  /** The customers of a site that opens or closes come from all others, or go to them, by their shares. */
  overlapWith(other: Allocation, side: Side): Float64Array {
    const sales = this.salesOf(side);
    for (const user of this.pulls.customers.users) sales[user] *= other.shareOf(side, user);
    return sales;
  }

  /** Only users with demand may have an amount. */
  bySite(side: Side, amounts: Float64Array): Float64Array {
    const { customers } = this.pulls;
    const { users } = customers;
    const parts = new Float64Array(users.length);
    return Float64Array.from(this.sites[side].nodes, (_, place) => {
      toParts(customers.writeLogs(parts, this.sites[side], place), this.logs[side]);
      let sum = 0;
      for (let at = 0; at < users.length; at++) sum += parts[at] * amounts[users[at]];
      return sum;
    });
  }

  partsOf(side: Side, place: number): Float64Array {
    const everyone = this.pulls.everyone();
    const parts = new Float64Array(everyone.users.length);
    return toParts(everyone.writeLogs(parts, this.sites[side], place), this.main[side].logs);
  }
}

/** In a rising list that has it. */
function placeIn(users: Int32Array, user: number): number {
  let low = 0;
  for (let high = users.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (users[middle] < user) low = middle + 1;
    else high = middle;
  }
  return low;
}

function shareIn(logs: BySide<Float64Array>, side: Side, at: number): number {
  const own = logs[side][at];
  const other = logs[side === "leader" ? "follower" : "leader"][at];
  return own === -Infinity ? 0 : 1 / (1 + Math.exp(other - own));
}

/** Turns the logarithms of one site's pulls into its parts of a whole. */
function toParts(logs: Float64Array, ofWhole: Float64Array): Float64Array {
  for (let at = 0; at < logs.length; at++)
    logs[at] = logs[at] === -Infinity ? 0 : Math.exp(logs[at] - ofWhole[at]);
  return logs;
}
