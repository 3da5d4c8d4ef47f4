import type { Job } from "@tree/graph/internal";
import { LONGEST } from "../units/whole-numbers.js";
import type { Adjacency, Directions } from "./adjacency.js";
import { Dijkstra } from "./dijkstra.js";

/** The users who have a way to some sites within their limits. */
export interface SparseField {
  /** Their places in the list of users, in rising order. */
  readonly users: Int32Array;
  readonly distances: Float64Array;
}

/** All that a {@link PrunedSearch} needs, as plain data that can be sent to another thread. */
export interface Pruning {
  /** The arcs against the traffic. */
  readonly backward: Adjacency;
  /** For each node, the least distance to a site that is too far for all users who come through it. */
  readonly tooFar: Float64Array;
  /** The users' nodes, each once. */
  readonly users: Int32Array;
  readonly limits: Float64Array;
}

/** One search from all users at once, which passes on what is left of their limits. */
export function pruningFor(
  { forward, backward }: Directions,
  users: Int32Array,
  limits: Float64Array,
): Pruning {
  const tooFar = new Float64Array(forward.first.length - 1);
  if (limits.every((limit) => limit >= LONGEST)) {
    return { backward, tooFar: tooFar.fill(LONGEST + 1), users, limits };
  }
  // With the sign turned, the most that is left is a shortest way, and the search ends where it is 0.
  const search = new Dijkstra(forward);
  users.forEach((node, user) => {
    search.reach(tooFar, node, -Math.floor(Math.min(limits[user], LONGEST)) - 1);
  });
  search.finish(tooFar);
  for (let node = 0; node < tooFar.length; node++) tooFar[node] = 0 - tooFar[node];
  return { backward, tooFar, users, limits };
}

/** Dijkstra's search from some sites, which goes only where they can be within a user's limit. */
export class PrunedSearch {
  /** The arcs that the last search looked at. */
  steps = 0;
  readonly pruning: Pruning;
  private readonly dijkstra: Dijkstra;
  /** Between searches this is `tooFar`, so a way that is too long does not count as an improvement. */
  private readonly distance: Float64Array;
  private readonly settled: Int32Array;
  private readonly userAt: Int32Array;
  private readonly found: Int32Array;

  constructor(pruning: Pruning) {
    const { backward, tooFar, users } = pruning;
    this.pruning = pruning;
    this.dijkstra = new Dijkstra(backward);
    this.distance = tooFar.slice();
    this.settled = new Int32Array(tooFar.length);
    this.userAt = new Int32Array(tooFar.length).fill(-1);
    users.forEach((node, user) => (this.userAt[node] = user));
    this.found = new Int32Array(users.length);
  }

  /** It gives up, with no field, once it has taken more steps than it may. */
  search(sites: ArrayLike<number>): SparseField;
  search(sites: ArrayLike<number>, mostSteps: number): SparseField | undefined;
  search(sites: ArrayLike<number>, mostSteps = Infinity): SparseField | undefined {
    const { dijkstra, distance, settled } = this;
    const { backward, tooFar } = this.pruning;
    for (let site = 0; site < sites.length; site++) dijkstra.reach(distance, sites[site], 0);
    let count = 0;
    let steps = 0;
    for (let node; steps <= mostSteps && (node = dijkstra.settleNext(distance)) >= 0;) {
      settled[count++] = node;
      steps += backward.first[node + 1] - backward.first[node];
    }
    this.steps = steps;
    const field = steps <= mostSteps ? this.usersAmong(count) : undefined;
    dijkstra.abandon(distance, tooFar);
    for (let index = 0; index < count; index++) distance[settled[index]] = tooFar[settled[index]];
    return field;
  }

  private usersAmong(settledCount: number): SparseField {
    const { distance, settled, userAt, found } = this;
    const { users: nodes, limits } = this.pruning;
    let count = 0;
    for (let index = 0; index < settledCount; index++) {
      const user = userAt[settled[index]];
      if (user >= 0 && distance[settled[index]] <= limits[user]) found[count++] = user;
    }
    const users = found.slice(0, count).sort();
    const distances = new Float64Array(count);
    for (let index = 0; index < count; index++) distances[index] = distance[nodes[users[index]]];
    return { users, distances };
  }
}

/** The fields of some single sites, on any thread. */
export const siteFieldsJob: Job<Pruning, PrunedSearch, Int32Array, SparseField[]> = {
  name: "site fields",
  prepare: (pruning) => new PrunedSearch(pruning),
  run: (search, sites) => Array.from(sites, (site) => search.search([site])),
};
