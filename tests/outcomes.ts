import { gains } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import { nash, security, simpson, stackelberg } from "@tree/voting";
import { expect } from "vitest";

/** A problem as the arguments of the library's functions. */
export function prepare({ tree, gain, alpha, apart }, more = {}) {
  const known = { ...gains, simpson, security, stackelberg, nash };
  return [treeFromEdges(tree), { gain: known[gain], alpha, apart, ...more }];
}

/** Checks that the two printed sites really have the printed score and parties. */
export function expectTrueOutcome(truth, { score, leader, follower, demand }, { apart, alpha }) {
  expect(truth.duel(leader, follower)).toBe(score);
  expect(truth.demand(leader, follower)).toEqual(demand);
  if (!apart) expect(follower).not.toBeNull();
  if (apart && follower) expect(truth.distance(leader, follower)).toBeGreaterThan(alpha);
}
