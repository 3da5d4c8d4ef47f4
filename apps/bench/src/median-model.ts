import type { WeightedNetwork } from "@tree/graph";
import { shortestPaths } from "./all-pairs.js";

/** The p-median (ReVelle and Swain, 1970) in the LP file format: x opens a site, and y sends a user to one. */
export function medianModel(network: WeightedNetwork, sites: number): string {
  const distancesFrom = shortestPaths(network);
  const nodes = Array.from({ length: network.ids.count }, (_, node) => node);
  const eachNode = (term: (node: number) => string, between = "\n"): string =>
    nodes.map(term).join(between);
  const travelOf = (user: number): string => {
    const distance = distancesFrom(user);
    return eachNode((site) => `${distance[site]} y${user}_${site}`, " + ");
  };
  return [
    "Minimize",
    ` travel: ${eachNode(travelOf, "\n + ")}`,
    "Subject To",
    eachNode((user) => ` user${user}: ${eachNode((site) => `y${user}_${site}`, " + ")} = 1`),
    eachNode((user) =>
      eachNode((site) => ` open${user}_${site}: y${user}_${site} - x${site} <= 0`),
    ),
    ` sites: ${eachNode((site) => `x${site}`, " + ")} = ${sites}`,
    "Binaries",
    eachNode((site) => ` x${site}`),
    "End",
  ].join("\n");
}
