import { MinHeap } from "@tree/select";
import type { SearchSpace } from "./search-space.js";
import type { Follower } from "./follower.js";
import type { Region } from "./regions.js";
import { distancesFrom, siteOn, turned, type Site } from "./site.js";
import { walkEdge, type ScoredSite } from "./walk-edge.js";

/** Finds the site nearest to a given one that is as good as the best known, by opening the nearest regions first. */
export class NearestOptimum {
  /** The nearest so far. */
  site: Site;
  distance: number;
  private readonly origin: Site;
  private readonly toNode: Float64Array;
  private readonly space: SearchSpace;
  private readonly follower: Follower;
  private readonly isWorse: (score: number) => boolean;

  constructor(space: SearchSpace, follower: Follower, origin: Site, best: ScoredSite) {
    this.space = space;
    this.follower = follower;
    this.origin = origin;
    this.toNode = distancesFrom(space.network, origin);
    this.isWorse = (score) => score > best.reply.score;
    this.site = best.site;
    this.distance = this.distanceTo(best.site);
  }

  search(): void {
    const { space, follower, origin, toNode, isWorse } = this;
    const regions = space.leaderRegions;
    const distanceOf = (region: Region): number => regions.least(region, (node) => toNode[node]);
    this.walk(origin);
    this.walk(turned(origin));

    const open = new MinHeap();
    open.push(0, 0);
    while (open.size > 0 && open.leastKey < this.distance) {
      const region = regions.all[open.pop()];
      if (isWorse(follower.lowerBound(space.leader.throughout(regions, region), isWorse))) continue;
      const edge = regions.soleEdge(region);
      if (edge) {
        this.walk(siteOn(edge, 0));
        this.walk(turned(siteOn(edge, edge.length)));
      } else {
        for (const half of regions.halvesOf(region)) open.push(distanceOf(half), half.index);
      }
    }
  }

  /** Takes the first good site from here on, if that is nearer. */
  private walk(start: Site): void {
    if (this.distanceTo(start) >= this.distance) return;
    const first = walkEdge(this.space, this.follower, start, this.isWorse).next();
    if (first.done || this.distanceTo(first.value.site) >= this.distance) return;
    this.site = first.value.site;
    this.distance = this.distanceTo(this.site);
  }

  private distanceTo(site: Site): number {
    const { origin, toNode } = this;
    const { from, to, length, offset } = site.from === origin.to ? turned(site) : site;
    const direct =
      from === origin.from && to === origin.to ? Math.abs(offset - origin.offset) : Infinity;
    return Math.min(direct, toNode[from] + offset, toNode[to] + length - offset);
  }
}
