import type { Watch } from "@tree/distances/internal";
import type { Work } from "@tree/graph/internal";
import type { Selection } from "../../allowed/plan-space.js";
import { Room } from "../../allowed/room.js";
import type { Model } from "../../rules/model.js";
import type { SiteList } from "../../rules/site-list.js";
import { Incumbents } from "../../search/incumbents.js";
import type { Search, SearchProblem } from "../../search/objective.js";
import { findBestSites } from "../best-sites.js";
import { dropIdleSites } from "../idle-sites.js";
import { SiteFields, type Tools } from "../site-fields.js";
import type { Tuple } from "../tuple-search.js";
import { TravelCosts } from "./costs.js";
import { TravelUnits } from "./units.js";

/** Where costs are rounded, the search is repeated if the ceiling on them could be this many times lower. */
const TOO_COARSE = 256;

interface Means {
  readonly tools: Tools;
  /** Each node's distance to the nearest of some sites. */
  readonly nearest: (sites: SiteList) => Float64Array;
}

/**
 * The p-median: the plans with the least travel. No user's cost counts as more than a **ceiling**, which
 * is above the travel of every plan of interest. So neither a missing way nor a mark for one sets the unit.
 */
export class TravelSearch implements Search {
  best: Incumbents;
  private readonly model: Model;
  private readonly problem: SearchProblem;
  private readonly watch: Watch;
  private readonly setUp: () => Means;
  private costs?: TravelCosts;

  constructor(model: Model, problem: SearchProblem, watch: Watch, setUp: () => Means) {
    this.model = model;
    this.problem = problem;
    this.watch = watch;
    this.setUp = setUp;
    this.best = new Incumbents();
  }

  *run(): Work<void> {
    const { model, watch } = this;
    const { leader: space, alternatives } = this.problem;
    if (space.count === 0) return;
    const { tools, nearest } = this.setUp();
    const fieldOf = (sites: SiteList): Float64Array => {
      const distance = nearest(sites);
      return Float64Array.from(tools.fields.users, (user) => distance[user]);
    };
    const standing = fieldOf(space.standing);
    const side = new SiteFields(
      space,
      standing,
      standing.map((way) => Math.min(way, model.reach)),
      tools,
    );
    const room = new Room(space);
    const exact = new TravelUnits(model, tools.fields.users);
    const travel = (plan: Selection): number => exact.sum(fieldOf(space.sitesOf(plan)));
    const onBetter = (): void => {
      watch.noteNews();
    };

    const first = room.spreadOut();
    yield* side.precompute();
    let ceiling = Math.min(exact.noWay, 4 * travel(first) + 1);
    for (let isKnownEnough = false; ; isKnownEnough = true) {
      const costs = (this.costs = new TravelCosts(side, exact, ceiling));
      const guess = { selection: this.best.first?.selection ?? first };
      const best = (this.best = new Incumbents({ step: costs.step, alternatives, onBetter }));
      const tupleValue = (tuple: Tuple): number => costs.valueAt(side.unionOf(tuple));
      best.guess = guess;
      best.cap(0);
      findBestSites({ side, columns: () => costs, tupleValue }, room, best);
      dropIdleSites(space, best, (plan, into) =>
        into.offer(plan, costs.valueAt(side.fieldWith(plan))),
      );

      const travels = best.kept.map(({ selection }) => travel(selection));
      const worst = travels.reduce((most, sum) => Math.max(most, sum), 0);
      const worstFinite = travels.reduce(
        (most, sum) => (sum < Infinity ? Math.max(most, sum) : most),
        0,
      );
      if (worst >= ceiling && ceiling < exact.noWay && !isKnownEnough)
        ceiling = Math.min(exact.noWay, 2 * worst);
      else if (costs.isRounded && worstFinite > 0 && TOO_COARSE * worstFinite < ceiling)
        ceiling = 2 * worstFinite;
      else return;
    }
  }

  leastScore(value: number): number {
    return this.costs?.leastTravel(value) ?? 0;
  }
}
