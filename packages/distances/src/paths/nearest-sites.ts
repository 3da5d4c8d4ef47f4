import type { Adjacency } from "./adjacency.js";
import type { Dijkstra } from "./dijkstra.js";

/** Each user's nearest site. */
export interface Nearest {
  readonly distance: Float64Array;
  /** Its place in the list of sites, or -1. Of equally near ones it is the first. */
  readonly site: Int32Array;
}

/** Enough for the existing sites of both sides, each with and without new ones. */
const SEARCHES_KEPT = 4;

/** Finds every node's nearest site, in one search from all the sites at once. */
export class NearestSearch {
  private readonly backward: Dijkstra;
  /** The latest searches, the last used first. Adding sites to one of them changes only their surroundings. */
  private kept: { readonly sites: readonly number[]; readonly distance: Float64Array }[] = [];

  /** @param backward - A search against the traffic. */
  constructor(backward: Dijkstra) {
    this.backward = backward;
  }

  /** The caller may change the arrays. */
  to(sites: readonly number[]): Nearest {
    const { backward } = this;
    const distance = sites.length > 0 ? this.distancesTo(sites).slice() : backward.from([]);
    return { distance, site: firstNearest(backward.adjacency, distance, sites) };
  }

  private distancesTo(listed: readonly number[]): Float64Array {
    const { backward, kept } = this;
    const sites = new Set(listed);
    const start = kept
      .filter((search) => search.sites.every((site) => sites.has(site)))
      .sort((a, b) => b.sites.length - a.sites.length)
      .at(0);
    let found = start;
    if (found?.sites.length !== sites.size) {
      const distance = start?.distance.slice() ?? backward.from([]);
      for (const site of sites) backward.reach(distance, site, 0);
      found = { sites: Array.from(sites), distance: backward.finish(distance) };
    }
    this.kept = Array.from(new Set([found, start ?? found, ...kept])).slice(0, SEARCHES_KEPT);
    return found.distance;
  }
}

/** Each site in turn takes the nodes that have a shortest way to it, unless an earlier one has them. */
function firstNearest(
  { first, neighbour, length }: Adjacency,
  distance: Float64Array,
  sites: readonly number[],
): Int32Array {
  const siteOf = new Int32Array(distance.length).fill(-1);
  const stack: number[] = [];
  for (let site = 0; site < sites.length; site++) {
    if (siteOf[sites[site]] >= 0) continue;
    siteOf[sites[site]] = site;
    for (let node: number | undefined = sites[site]; node !== undefined; node = stack.pop()) {
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const next = neighbour[arc];
        const way = distance[node] + length[arc];
        if (way !== distance[next] || way === Infinity || siteOf[next] >= 0) continue;
        siteOf[next] = site;
        stack.push(next);
      }
    }
  }
  return siteOf;
}
