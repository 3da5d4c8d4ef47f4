import { FieldCache } from "@tree/distances/internal";
import { createScoring, stackelberg, type Scoring } from "@tree/voting";
import type { PlanSpace } from "../allowed/plan-space.js";
import { refusal } from "../rules/errors.js";
import type { Model } from "../rules/model.js";
import type { SiteList } from "../rules/site-list.js";
import { Effort } from "../search/effort.js";
import type { Objective, SearchProblem, SearchTools } from "../search/objective.js";
import { NearestAllocation, nearestInReach, type NearestSites } from "./allocation.js";
import { Competitor } from "./competitor.js";
import { payoffsOf } from "./payoff.js";
import { NearnessSearch, type Competitors } from "./search.js";
import { FEW_MEMBERS, type Tools } from "./site-fields.js";
import { TravelSearch } from "./travel/search.js";
import { travelOf } from "./travel/units.js";

/** How many lists of sites have their users' distances kept. */
const REMEMBERED_LISTS = 6;
/**
 * The goal `market` is the default gain, but a user out of reach is lost in full. So the follower gets
 * a site that is this far from everyone: beyond every real one, and yet within reach.
 */
const LAST_RESORT = Number.MAX_VALUE;

/** Each user goes to the nearest site. A plan is worth a gain, the leader's market, or less travel. */
export class Nearness implements Objective {
  readonly slack = 0;
  private readonly model: Model;
  private readonly remembered = new Map<string, NearestSites>();
  private boundGain?: Scoring;

  constructor(model: Model) {
    const { demand } = model.source.users;
    this.model = model;
    if (!model.goal || demand.leader === demand.follower) return;
    throw refusal(
      { option: "goal", value: model.goal },
      " has no meaning with leaderDemand and followerDemand. Give each node one demand, or drop the goal and choose a gain, such as security.",
    );
  }

  allocate(leader: SiteList, follower: SiteList): NearestAllocation {
    const main = { leader: this.nearest(leader), follower: this.nearest(follower) };
    return new NearestAllocation(this.model, main, (allocation) => this.scoreOf(allocation));
  }

  search(problem: SearchProblem, tools: SearchTools): NearnessSearch | TravelSearch {
    const { model } = this;
    if (model.goal !== "distance")
      return new NearnessSearch(problem, () => this.competitors(problem, tools), tools.watch);
    return new TravelSearch(model, problem, tools.watch, () => ({
      tools: this.toolsFor(problem, tools),
      nearest: (sites) => this.nearest(sites).distance,
    }));
  }

  /** Both sides, ready to search. */
  competitors(problem: SearchProblem, searchTools: SearchTools): Competitors {
    const { reach, tolerance, goal } = this.model;
    const tools = this.toolsFor(problem, searchTools);
    const { users } = tools.fields;
    const payoffs = payoffsOf(this.scoring, users);
    const [yours, theirs] = [problem.leader, problem.follower].map(({ standing }: PlanSpace) => {
      const { distance } = this.nearest(standing);
      return new Float64Array(users.length).map((_, user) => distance[users[user]]);
    });
    const limits = (own: Float64Array, rival: Float64Array): Float64Array =>
      own.map((distance, user) => Math.min(distance, reach, rival[user] + tolerance));
    const rival = goal ? theirs.map((distance) => Math.min(distance, LAST_RESORT)) : theirs;
    return {
      leader: new Competitor(problem.leader, yours, limits(yours, theirs), payoffs.leader, tools),
      follower: new Competitor(
        problem.follower,
        rival,
        limits(theirs, yours),
        payoffs.follower,
        tools,
      ),
      scoreOf: payoffs.scoreOf,
    };
  }

  private get scoring(): Scoring {
    return (this.boundGain ??= createScoring(
      this.model.source.users,
      this.model.gain ?? stackelberg,
    ));
  }

  /** The fields hold only the users who weigh anything. */
  private toolsFor({ leader, follower }: SearchProblem, { watch, cacheBytes }: SearchTools): Tools {
    const { source, tolerance } = this.model;
    const { weights } = this.scoring;
    const weighty = new Int32Array(source.users.ids.count)
      .map((_, user) => user)
      .filter((user) => weights.leader.ofNode[user] + weights.follower.ofNode[user] > 0);
    const cache =
      leader.count > 0 && follower.count > 0 ? new FieldCache(cacheBytes / 3) : undefined;
    // Ordering the users pays where their bit sets, or many fields, are gone over again and again.
    const members = (leader.count && leader.size) + (follower.count && follower.size);
    const fields = source.fieldsFor(weighty, watch, cache || members > FEW_MEMBERS ? members : 0);
    return { fields, tolerance, effort: new Effort(watch), cacheBytes, cache };
  }

  private scoreOf(allocation: NearestAllocation): number {
    const { model } = this;
    if (model.goal === "distance") return travelOf(model, allocation.main.leader.distance);
    if (model.goal === "market") {
      const { unit, leader } = model.source.users.demand;
      return unit.fromUnits(allocation.salesOf("leader").reduce((a, b) => a - b, leader.total));
    }
    const { gain, weights } = this.scoring;
    const { follower, leader } = allocation.parties(weights);
    return gain(follower, leader);
  }

  private nearest({ nodes }: SiteList): NearestSites {
    const { remembered } = this;
    const key = nodes.join();
    const found = remembered.get(key) ?? nearestInReach(this.model, nodes);
    // A `Map` keeps its order, so its first entry is the one that has lain unused the longest.
    remembered.delete(key);
    remembered.set(key, found);
    if (remembered.size > REMEMBERED_LISTS) remembered.delete(remembered.keys().next().value ?? "");
    return found;
  }
}
