import { TreeError, type Tree, type Weights } from "@tree/graph";
import { weightsFor } from "./gain-weights.js";
import { definitionOf, notANumberError, type Gain, type GainDefinition } from "./gain.js";
import { simpson } from "./gains.js";
import { toleranceIn } from "./tolerance.js";

/** The rules of the contest. */
export interface ModelOptions {
  /** How a follower's reply is scored. `simpson` by default. */
  readonly gain?: Gain;
  /** Users are undecided while their two distances differ by at most this. 0 by default. */
  readonly alpha?: number;
  /** The follower must keep more than α from the leader, or stay out. Off by default. */
  readonly apart?: boolean;
}

/** A tree and its rules, checked and in whole units: what an algorithm works on. */
export interface Contest {
  /** The network. */
  readonly tree: Tree;
  /** The weights that the gain's parties sum. */
  readonly weights: Weights;
  /** α, in whole length units. */
  readonly tolerance: number;
  /** Whether the follower must keep more than α away. */
  readonly apart: boolean;
  /** What the follower can always get: by sharing the leader's site or, if apart, staying out. */
  readonly floor: number;
  /** The gain, in real units, for parties in whole units. O(1). */
  readonly gain: (follower: number, leader: number) => number;
  /** One score less another, exactly if the gain scales with demand. O(1). */
  readonly difference: (score: number, other: number) => number;
}

/**
 * Checks the options and puts them in the tree's units. Only authors of algorithms need this.
 * O(1), or O(n) for a gain with weights of its own.
 *
 * @throws `TreeError` with the code `invalid-option` or `invalid-gain`.
 */
export function createContest(tree: Tree, options: ModelOptions = {}): Contest {
  const { gain: given = simpson, alpha, apart = false } = options;
  if ((tree as Partial<Tree> | undefined)?.places === undefined) {
    throw new TreeError(
      "invalid-input",
      "This is no tree. Build one with treeFromEdges or treeFromParents.",
    );
  }
  if (typeof apart !== "boolean") {
    throw new TreeError("invalid-option", `apart is ${JSON.stringify(apart)}. Give true or false.`);
  }
  const definition = definitionOf(given);
  const weights = weightsFor(tree, definition);
  const { unit } = weights;
  const gain = bindGain(definition, weights);
  return {
    tree,
    weights,
    tolerance: toleranceIn(tree, alpha),
    apart,
    floor: gain(0, apart ? weights.leader.total : 0),
    gain,
    difference: (score, other) => {
      if (score === other) return 0;
      if (!definition.scalesWithDemand) return score - other;
      return unit.fromUnits(unit.toUnits(score) - unit.toUnits(other));
    },
  };
}

function bindGain(gain: GainDefinition, { unit, leader, follower }: Weights): Contest["gain"] {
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

/**
 * Whether the optimal score is the floor by definition, whatever α and the shape of the tree. That
 * is so when even half of the demand, against the other half, gains the follower no more than the
 * floor: for plain security, Stackelberg and Nash. The weighted median is then optimal. O(1).
 */
export function isFlat({ weights, gain, floor }: Contest): boolean {
  const half = weights.leader.total / 2;
  return weights.leader === weights.follower && gain(half, half) <= floor;
}
