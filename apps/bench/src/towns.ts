import { generateParents, type DistanceTable, type WeightedNetwork } from "@tree/graph";
import { shortestPaths } from "./all-pairs.js";
import { generateStreets } from "./streets.js";

const CLUSTERS = 6;

/** An invented town. Its users live in clusters, and its shops stand where they live. */
export interface Town {
  readonly network: WeightedNetwork;
  readonly users: number[];
  /** So many ids of nodes that no earlier call has given, drawn like the users. */
  readonly drawSites: (count: number) => string[];
}

export function generateTown(nodeCount: number, userCount: number, seed: number): Town {
  const streets = generateStreets(nodeCount, seed);
  const side = Math.sqrt(streets.ids.count);
  // The demands of a generated path serve as seeded random numbers.
  const numbers = generateParents({ shape: "path", size: 1e6, seed, maxDemand: 1e9 }).demand;
  let drawn = 0;
  const random = (): number => numbers[drawn++] / (1e9 + 1);
  const centres = Array.from({ length: CLUSTERS }, () => [
    0.1 + 0.8 * random(),
    0.1 + 0.8 * random(),
  ]);

  const draw = (count: number, taken: Set<number>): number[] => {
    const nodes: number[] = [];
    while (nodes.length < count) {
      const centre = centres[Math.floor(CLUSTERS * random())];
      const [x, y] = centre.map((middle) =>
        Math.floor(side * (middle + 0.25 * (random() + random() + random() - 1.5))),
      );
      if (Math.min(x, y) < 0 || Math.max(x, y) >= side || taken.has(x + side * y)) continue;
      taken.add(x + side * y);
      nodes.push(x + side * y);
    }
    return nodes;
  };
  const users = draw(userCount, new Set());
  const demand = new Float64Array(streets.ids.count);
  for (const user of users) demand[user] = 1 + Math.floor(100 * random());
  const sites = new Set<number>();
  return {
    network: { ...streets, demand },
    users,
    drawSites: (count) => draw(count, sites).map(String),
  };
}

/** The distances from a town's users to some of its nodes. */
export function tableOf({ network, users }: Town, sites: readonly string[]): DistanceTable {
  const distancesFrom = shortestPaths(network);
  const distances = new Float64Array(users.length * sites.length);
  sites.forEach((id, site) => {
    const distance = distancesFrom(Number(id));
    users.forEach((node, user) => (distances[user * sites.length + site] = distance[node]));
  });
  const idsOf = (list: readonly string[]): DistanceTable["ids"] => ({
    count: list.length,
    idOf: (index) => list[index],
    indexOf: (id) => list.indexOf(id),
  });
  const demand = users.map((node) => network.demand?.[node] ?? 0);
  return { ids: idsOf(users.map(String)), siteIds: idsOf(sites), distances, demand };
}
