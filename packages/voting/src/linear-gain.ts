import { TreeError } from "@tree/graph";
import type { GainDefinition } from "./gain.js";

/**
 * By how much a linear gain rises with the follower's party, and falls with the leader's.
 *
 * @category Gains
 */
export interface Slopes {
  /** What one unit in the follower's party adds: a whole number, 0 or more. */
  readonly follower: number;
  /** What one unit in the leader's party takes away, likewise. */
  readonly leader: number;
}

type Evaluate = GainDefinition["evaluate"];

/**
 * The gain `follower * slopes.follower - leader * slopes.leader`, declared as linear. Plans for
 * several sites are then proven much faster, and a stopped search has a close bound. O(1).
 *
 * @example
 * ```ts
 * const cautious = linearGain("cautious", { follower: 1, leader: 2 });
 * ```
 * @throws `TreeError` with the code `invalid-gain` unless both slopes are whole numbers, 0 or more.
 * @category Gains
 */
export function linearGain(name: string, slopes: Slopes): GainDefinition {
  const { follower: rise, leader: fall } = slopes;
  if (![rise, fall].every((slope) => Number.isInteger(slope) && slope >= 0)) {
    throw new TreeError(
      "invalid-gain",
      `The slopes of the gain ${JSON.stringify(name)} are ${rise} and ${fall}. Give whole numbers, 0 or more. Multiplying both by one number changes no best site.`,
    );
  }
  const evaluate = withSlopes(rise, fall, (follower, leader) => rise * follower - fall * leader);
  return Object.freeze({ name, evaluate, scalesWithDemand: true });
}

/** The slopes go with the function, so a copy of a definition with another `evaluate` has none. */
export function withSlopes(follower: number, leader: number, evaluate: Evaluate): Evaluate {
  return Object.assign(evaluate, { slopes: { follower, leader } });
}

export function slopesOf({ evaluate, scalesWithDemand }: GainDefinition): Slopes | undefined {
  return scalesWithDemand ? (evaluate as { slopes?: Slopes }).slopes : undefined;
}
