import type { Users, Weights } from "@tree/graph";
import { weightsFor } from "./gain-weights.js";
import { definitionOf, notANumberError, type Gain, type GainDefinition } from "./gain.js";
import { simpson } from "./gains.js";
import { slopesOf, type Slopes } from "./linear-gain.js";

/**
 * A gain, bound to the users of one tree or network.
 *
 * @category For algorithm authors
 */
export interface Scoring {
  /** The weights that the gain's parties sum. */
  readonly weights: Weights;
  /** The gain, in real units, for parties in whole units. O(1). */
  readonly gain: (follower: number, leader: number) => number;
  /** One score less another, exactly if the gain scales with demand. O(1). */
  readonly difference: (score: number, other: number) => number;
  /** The gain's slopes, if it is declared as linear. */
  readonly slopes?: Slopes | undefined;
}

/**
 * Checks a gain, and binds it to the users. O(1), or O(n) for a gain with weights of its own.
 *
 * @throws `TreeError` with the code `invalid-gain`.
 * @category For algorithm authors
 */
export function createScoring(users: Users, gain: Gain = simpson): Scoring {
  const definition = definitionOf(gain);
  const weights = weightsFor(users, definition);
  const { unit } = weights;
  return {
    weights,
    slopes: slopesOf(definition),
    gain: bindGain(definition, weights),
    difference: (score, other) => {
      if (score === other) return 0;
      if (!definition.scalesWithDemand) return score - other;
      return unit.fromUnits(unit.toUnits(score) - unit.toUnits(other));
    },
  };
}

function bindGain(gain: GainDefinition, { unit, leader, follower }: Weights): Scoring["gain"] {
  const { evaluate, scalesWithDemand } = gain;
  const input = (units: number): number => (scalesWithDemand ? units : unit.fromUnits(units));
  const totals = { follower: input(follower.total), leader: input(leader.total) };
  return (followerParty, leaderParty) => {
    const value: unknown = evaluate(input(followerParty), input(leaderParty), totals);
    if (typeof value !== "number" || Number.isNaN(value)) {
      throw notANumberError(
        gain,
        value,
        unit.fromUnits(followerParty),
        unit.fromUnits(leaderParty),
      );
    }
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    return (scalesWithDemand ? unit.fromUnits(value) : value) + 0;
  };
}
