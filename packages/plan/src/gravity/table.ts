import type { Fill } from "@tree/distances/internal";
import type { PlanSpace } from "../allowed/plan-space.js";
import type { Model } from "../rules/model.js";
import { filter, join, pick, type SiteList } from "../rules/site-list.js";
import type { Effort } from "../search/effort.js";
import type { UserPulls } from "./user-pulls.js";
import { Competitor } from "./competitor.js";
import { compiledKernels } from "./kernels/compiled.js";
import type { PullKernels, Vector } from "./kernels/kernels.js";
import { PlainKernels } from "./kernels/plain.js";
import { WHOLE } from "./precision.js";
import { sizeOf, type PullRule } from "./pull-rule.js";
import { POOL_SIZE } from "./reply-pool.js";
import type { BySide } from "./sides.js";

/** Room for the standing pulls, the pool of replies and the searches' results. */
export const SPARE_VECTORS = POOL_SIZE + 16;

export interface PullModel {
  readonly model: Model;
  readonly rule: PullRule;
  readonly customers: UserPulls;
}

/** Each side's space, and those of its members that are searched. */
export type Searched = BySide<{ readonly space: PlanSpace; readonly members: Int32Array }>;

/** Both sides' pulls on the customers, who have these weights. */
export interface Table extends BySide<Competitor> {
  readonly weights: Float64Array;
}

/** Works out the pull of each member that is searched on each customer. */
export function tableOf(
  pullModel: PullModel,
  searched: Searched,
  fill: Fill,
  effort: Effort,
): Table {
  const { model, customers } = pullModel;
  const { leader, follower } = searched;
  const { ofNode, total } = model.source.users.demand.leader;
  const weights = Float64Array.from(customers.users, (user) => (WHOLE * ofNode[user]) / total);
  const standing = {
    leader: customers.logsOfAll(leader.space.standing),
    follower: customers.logsOfAll(follower.space.standing),
  };
  const sites = join(
    pick(leader.space.members, leader.members),
    pick(follower.space.members, follower.members),
  );
  const keys = Array.from(sites.nodes, (node, place) => `${node} ${sizeOf(sites, place)}`);
  const count = new Set(keys).size;

  const loadInto = (kernels: PullKernels | undefined): Table | undefined => {
    // The follower always has some pull, so that it has the users whom nobody reaches, as the score does.
    const [ours, theirs] = [kernels?.load(standing.leader), kernels?.load(standing.follower, true)];
    if (!kernels || ours === undefined || theirs === undefined) return undefined;
    const logs = new Float64Array(weights.length);
    const loaded = new Map<string, Vector>();
    const pulls = new Int32Array(keys.length);
    for (const [place, key] of keys.entries()) {
      effort.spend(0);
      const vector = loaded.get(key) ?? kernels.load(customers.writeLogs(logs, sites, place, fill));
      if (vector === undefined) return undefined;
      loaded.set(key, (pulls[place] = vector));
    }
    return {
      weights,
      leader: new Competitor(kernels, leader, ours, pulls),
      follower: new Competitor(kernels, follower, theirs, pulls.subarray(leader.members.length)),
    };
  };
  const always = standing.leader.map((log, user) => Math.max(log, standing.follower[user]));
  const greatest = greatestPulls(pullModel, sites).map((log, user) => Math.max(log, always[user]));
  const range = { greatest, standing: always };
  return (
    loadInto(compiledKernels(weights, range, count + SPARE_VECTORS, effort)) ??
    (loadInto(new PlainKernels(weights, effort)) as Table)
  );
}

/** Returns each user's distance to the nearest site that has a pull. */
function nearestPulling({ model, rule, customers }: PullModel, all: SiteList): Float64Array {
  const sites = filter(all, (place) => sizeOf(all, place) > 0);
  const { distance, site } = model.source.nearest(Array.from(sites.nodes));
  const tooNear = rule.refusesZero
    ? customers.users.find((user) => distance[user] === 0)
    : undefined;
  if (tooNear !== undefined) throw rule.zeroDistanceError(tooNear, sites, site[tooNear]);
  return distance;
}

/** A table does so for its own sites. This is for those that it may never come to. */
export function refuseZeroDistances(pullModel: PullModel, sites: SiteList): void {
  if (pullModel.rule.refusesZero) nearestPulling(pullModel, sites);
}

/** The logarithm of a bound on the pull of each of some sites. */
function greatestPulls(pullModel: PullModel, sites: SiteList): Float64Array {
  const distance = nearestPulling(pullModel, sites);
  const distances = Float64Array.from(pullModel.customers.users, (user) => distance[user]);
  const size = sites.nodes.reduce((most, _, place) => Math.max(most, sizeOf(sites, place)), 0);
  return pullModel.rule.writeLogs(new Float64Array(distances.length), distances, size);
}
