import type { Weights } from "@tree/graph";

/** A node's demand, or its two weights, under the names of the native file. */
export function demandFields(
  { unit, leader, follower }: Weights,
  node: number,
): Record<string, number> {
  return leader === follower
    ? { demand: unit.fromUnits(leader.ofNode[node]) }
    : {
        leaderDemand: unit.fromUnits(leader.ofNode[node]),
        followerDemand: unit.fromUnits(follower.ofNode[node]),
      };
}
