import { FieldCache, Watch, type Fill, type Nearest } from "@tree/distances/internal";
import type { Model } from "../rules/model.js";
import type { SiteList } from "../rules/site-list.js";
import { LOST } from "./precision.js";
import { sizeOf, type PullRule } from "./pull-rule.js";

/** The pulls of some sites added up: each user's is `exp(top) * sum`. */
interface Total {
  readonly top: Float64Array;
  readonly sum: Float64Array;
}

/** Each user's site with the greatest pull, and the logarithms of that pull and of all pulls together. */
export interface Survey extends Nearest {
  readonly greatest: Float64Array;
  readonly logs: Float64Array;
}

/** Some users, and how the sites pull them. Arrays have an entry for each of these users. */
export class UserPulls {
  readonly users: Int32Array;
  private readonly model: Model;
  private readonly rule: PullRule;
  private cache: FieldCache;
  private cacheBytes: number;
  private unstoppable: Fill | undefined;
  /** Those of each side's existing sites, with which most lists start. */
  private readonly totals = new Map<SiteList, Total>();

  constructor(model: Model, rule: PullRule, users: Int32Array, cacheBytes: number) {
    this.model = model;
    this.rule = rule;
    this.users = users;
    this.cacheBytes = cacheBytes;
    this.cache = new FieldCache(cacheBytes);
  }

  limitCache(bytes: number): void {
    if (bytes >= this.cacheBytes) return;
    this.cacheBytes = bytes;
    this.cache = new FieldCache(bytes);
  }

  /** For the distances to about so many sites. The watch may stop the work on them. */
  fillFor(watch: Watch, expected: number): Fill {
    const { users, model } = this;
    const limits = new Float64Array(users.length).fill(model.reach);
    return model.source.fieldsFor(users, watch, 0).within(limits, expected);
  }

  /** In whole units. The array is kept for the next call, so do not change it. */
  private distancesTo(node: number, fill?: Fill): Float64Array {
    return this.cache.get(node, () => {
      const { yours, theirs } = this.model;
      const existing = yours.nodes.length + theirs.nodes.length;
      const field = new Float64Array(this.users.length);
      (fill ?? (this.unstoppable ??= this.fillFor(new Watch({}), existing)))(field, [node]);
      return field;
    });
  }

  /** Writes the logarithms of the pulls of the site at one place in a list. */
  writeLogs(logs: Float64Array, sites: SiteList, place: number, fill?: Fill): Float64Array {
    return this.toLogs(logs, this.distancesTo(sites.nodes[place], fill), sites, place);
  }

  /** The logarithm of the pull of all these sites together. */
  logsOfAll(sites: SiteList): Float64Array {
    const { model, totals } = this;
    const start = [model.yours, model.theirs]
      .filter((existing) => startsWith(sites, existing))
      .sort((a, b) => a.nodes.length - b.nodes.length)
      .pop();
    if (start && !totals.has(start)) totals.set(start, this.totalOf(start));
    return logsOf(this.totalOf(sites, start));
  }

  /** The same, with the site that has the greatest pull on each user. Of equal ones it is the first. */
  survey(sites: SiteList): Survey {
    const { length } = this.users;
    const main = {
      distance: new Float64Array(length).fill(Infinity),
      site: new Int32Array(length).fill(-1),
    };
    const total = this.totalOf(sites, undefined, main);
    return { ...main, greatest: total.top.slice(), logs: logsOf(total) };
  }

  private totalOf(sites: SiteList, start?: SiteList, main?: Nearest): Total {
    const { length } = this.users;
    const known = start && this.totals.get(start);
    const top = known?.top.slice() ?? new Float64Array(length).fill(-Infinity);
    const sum = known?.sum.slice() ?? new Float64Array(length);
    const logs = new Float64Array(length);
    for (let place = start?.nodes.length ?? 0; place < sites.nodes.length; place++) {
      const distances = this.distancesTo(sites.nodes[place]);
      this.toLogs(logs, distances, sites, place);
      for (let user = 0; user < length; user++) {
        const lead = logs[user] - top[user];
        if (lead > 0) {
          sum[user] = sum[user] * Math.exp(-lead) + 1;
          top[user] = logs[user];
          if (!main) continue;
          main.distance[user] = distances[user];
          main.site[user] = place;
        } else if (lead > -LOST) sum[user] += Math.exp(lead);
      }
    }
    return { top, sum };
  }

  private toLogs(
    logs: Float64Array,
    distances: Float64Array,
    sites: SiteList,
    place: number,
  ): Float64Array {
    const { rule, users } = this;
    const size = sizeOf(sites, place);
    if (rule.refusesZero && size > 0) {
      const demand = this.model.source.users.demand.leader.ofNode;
      for (let at = -1; (at = distances.indexOf(0, at + 1)) >= 0;)
        if (demand[users[at]] > 0) throw rule.zeroDistanceError(users[at], sites, place);
    }
    return rule.writeLogs(logs, distances, size);
  }
}

/** It uses up the total. */
function logsOf({ top, sum }: Total): Float64Array {
  for (let user = 0; user < top.length; user++) top[user] += Math.log(sum[user]);
  return top;
}

function startsWith(sites: SiteList, start: SiteList): boolean {
  return start.nodes.every(
    (node, place) => sites.nodes[place] === node && sizeOf(sites, place) === sizeOf(start, place),
  );
}
