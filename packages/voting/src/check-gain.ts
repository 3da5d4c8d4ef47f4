import { usersOf, type Tree, type WeightedNetwork } from "@tree/graph";
import { weightsFor } from "./gain-weights.js";
import { definitionOf, notANumberError, type Gain } from "./gain.js";

/**
 * One call of a gain.
 *
 * @category Gains
 */
export interface GainSample {
  /** The weight of the follower's party. */
  readonly follower: number;
  /** The weight of the leader's party. */
  readonly leader: number;
  /** What the gain returned. */
  readonly gain: number;
}

/**
 * Proof that a gain is not monotonous: the follower stands better in `stronger`, yet gains less.
 *
 * @category Gains
 */
export interface GainViolation {
  /** The call with the lighter follower's party, or the heavier leader's. */
  readonly weaker: GainSample;
  /** The call that should have returned at least as much. */
  readonly stronger: GainSample;
}

const EVEN_STEPS = 128;
const SMALL_WEIGHTS = 16;

/**
 * Samples a gain, and returns a pair of inputs at which it is not monotonous, if it meets one.
 * Passing is evidence, not proof. At most about 25,000 calls of the gain.
 *
 * @param graph - Sample the weights that can occur on this tree or network. By default, 0 to 100.
 * @example
 * ```ts
 * expect(checkGain(myGain)).toBeUndefined();
 * ```
 * @throws `TreeError` with the code `invalid-gain` if the gain returns NaN.
 * @category Gains
 */
export function checkGain(gain: Gain, graph?: Tree | WeightedNetwork): GainViolation | undefined {
  const definition = definitionOf(gain);
  const weights = graph && weightsFor(usersOf(graph), definition);
  const totals = {
    follower: weights?.unit.fromUnits(weights.follower.total) ?? 100,
    leader: weights?.unit.fromUnits(weights.leader.total) ?? 100,
  };
  const shareOneTotal = weights !== undefined && weights.leader === weights.follower;
  const leaderWeights = sampleWeights(totals.leader);

  let previousRow: GainSample[] | undefined;
  for (const follower of sampleWeights(totals.follower)) {
    const row: GainSample[] = [];
    for (const leader of leaderWeights) {
      if (shareOneTotal && follower + leader > totals.leader) break;
      const value: unknown = definition.evaluate(follower, leader, totals);
      if (typeof value !== "number" || Number.isNaN(value)) {
        throw notANumberError(definition, value, follower, leader);
      }
      const sample = { follower, leader, gain: value };
      const weaker = previousRow?.[row.length];
      const stronger = row.at(-1);
      if (weaker && weaker.gain > value) return { weaker, stronger: sample };
      if (stronger && stronger.gain < value) return { weaker: sample, stronger };
      row.push(sample);
    }
    previousRow = row;
  }
  return undefined;
}

/** Even steps of a power of two, which add up without rounding, with small weights and the total. */
function sampleWeights(total: number): number[] {
  const step = 2 ** Math.ceil(Math.log2(total / EVEN_STEPS));
  const weights = new Set([total]);
  for (let i = 0; i < EVEN_STEPS; i++) weights.add(i * step);
  for (let i = 1; i <= SMALL_WEIGHTS; i++) weights.add(i).add(step / 2 ** i);
  return Array.from(weights)
    .filter((weight) => weight <= total)
    .sort((a, b) => a - b);
}
