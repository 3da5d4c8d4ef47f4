import type { Nearest } from "@tree/distances/internal";
import type { Choice } from "@tree/voting";
import type { PlanDemand } from "../result.js";
import type { Model, Side } from "../rules/model.js";
import type { SiteList } from "../rules/site-list.js";
import type { Allocation } from "../search/objective.js";
import type { Audience } from "./audience.js";
import { bothSides, type BySide } from "./sides.js";

/** Each user's main site, with the logarithm of its pull. */
type Strongest = Nearest & { readonly logs: Float64Array };

export interface Audiences {
  /** The users with demand, who decide all amounts. */
  readonly customers: Audience;
  /** All users in their own order. A map needs them, and in a city they are many times as many. */
  readonly everyone: () => Audience;
}

/** Each user divides its demand among all sites, in proportion to their pulls. */
export class GravityAllocation implements Allocation {
  readonly score: number;
  readonly demand: PlanDemand;
  private readonly model: Model;
  private readonly audiences: Audiences;
  private readonly sites: BySide<SiteList>;
  /** The logarithm of each side's pull on the customers, and on everyone. */
  private readonly logs: BySide<Float64Array>;
  private allLogs: BySide<Float64Array> | undefined;
  private strongest: BySide<Strongest> | undefined;

  constructor(model: Model, audiences: Audiences, sites: BySide<SiteList>) {
    const { customers } = audiences;
    this.model = model;
    this.audiences = audiences;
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

  get main(): BySide<Strongest> {
    return (this.strongest ??= bothSides((side) =>
      strongestOf(this.audiences.everyone(), this.sites[side]),
    ));
  }

  /** The side whose main site pulls more. The other may still get the greater share. */
  choiceOf(user: number): Choice | "unreached" {
    const [leader, follower] = [this.main.leader.logs[user], this.main.follower.logs[user]];
    if (leader === follower) return leader === -Infinity ? "unreached" : "undecided";
    return leader > follower ? "leader" : "follower";
  }

  shareOf(side: Side, user: number): number {
    const [logs, at] = this.logsOf(user);
    return shareIn(logs, side, at);
  }

  salesOf(side: Side): Float64Array {
    const demand = this.model.source.users.demand.leader.ofNode;
    const sales = new Float64Array(demand.length);
    this.audiences.customers.users.forEach((user, at) => {
      sales[user] = demand[user] * shareIn(this.logs, side, at);
    });
    return sales;
  }

  /** The customers of a site that opens or closes come from all others, or go to them, by their shares. */
  overlapWith(other: Allocation, side: Side): Float64Array {
    const sales = this.salesOf(side);
    for (const user of this.audiences.customers.users) sales[user] *= other.shareOf(side, user);
    return sales;
  }

  /** Only users with demand may have an amount. */
  bySite(side: Side, amounts: Float64Array): Float64Array {
    const { customers } = this.audiences;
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
    const everyone = this.audiences.everyone();
    const parts = new Float64Array(everyone.users.length);
    return toParts(everyone.writeLogs(parts, this.sites[side], place), this.onEveryone()[side]);
  }

  private onEveryone(): BySide<Float64Array> {
    const { audiences, sites } = this;
    return (this.allLogs ??= bothSides((side) => audiences.everyone().logsOfAll(sites[side])));
  }

  /** The pulls that hold a user, and its place in them. */
  private logsOf(user: number): [BySide<Float64Array>, number] {
    const { users } = this.audiences.customers;
    if (this.allLogs || this.model.source.users.demand.leader.ofNode[user] === 0)
      return [this.onEveryone(), user];
    let low = 0;
    for (let high = users.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (users[middle] < user) low = middle + 1;
      else high = middle;
    }
    return [this.logs, low];
  }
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

/** The site with the greatest pull on each user. Of equal ones it is the first. */
function strongestOf(audience: Audience, sites: SiteList): Strongest {
  const { length } = audience.users;
  const logs = new Float64Array(length);
  const greatest = new Float64Array(length).fill(-Infinity);
  const distance = new Float64Array(length).fill(Infinity);
  const site = new Int32Array(length).fill(-1);
  sites.nodes.forEach((node, place) => {
    audience.writeLogs(logs, sites, place);
    const distances = audience.distancesTo(node);
    for (let user = 0; user < length; user++) {
      if (logs[user] <= greatest[user]) continue;
      greatest[user] = logs[user];
      distance[user] = distances[user];
      site[user] = place;
    }
  });
  return { distance, site, logs: greatest };
}
