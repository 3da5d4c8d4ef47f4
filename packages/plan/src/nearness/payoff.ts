import { commonDivisor } from "@tree/distances/internal";
import type { Scoring } from "@tree/voting";

/** Twice this is exact, so a sum that has been rounded is too great to pass for a useful bound. */
const MOST_EXACT = 2 ** 52;
/** Multipliers are whole numbers, so they need weights that are far greater than 1. */
const FINE_TOTAL = 2 ** 48;

/**
 * What a side gets from its users. It **wins** a user whose distance to it is less by more than α, and
 * **holds** one whom the other side does not win. The two sides' values are opposites.
 */
export interface Payoff {
  readonly ofWon: Float64Array;
  readonly ofHeld: Float64Array;
  /** What it maximises, for the sums of those weights. */
  readonly value: (won: number, held: number) => number;
  /**
   * For a linear gain, the value is `won + held + offset`, and two values are a multiple of `step`
   * apart. For any other gain, `step` is 0.
   */
  readonly step: number;
  readonly offset: number;
}

export interface Payoffs {
  readonly leader: Payoff;
  readonly follower: Payoff;
  /** The score that a value of the follower's stands for. */
  readonly scoreOf: (value: number) => number;
}

export function payoffsOf(scoring: Scoring, users: Int32Array): Payoffs {
  const { leader, follower } = scoring.weights;
  const [ofLeader, ofFollower] = [leader, follower].map(({ ofNode }) =>
    Float64Array.from(users, (user) => ofNode[user]),
  );
  return (
    linearPayoffs(scoring, ofLeader, ofFollower) ?? generalPayoffs(scoring, ofLeader, ofFollower)
  );
}

export function linearPayoff(data: Omit<Payoff, "value">): Payoff {
  return { ...data, value: (won, held) => won + held + data.offset };
}

function generalPayoffs(
  { gain, weights }: Scoring,
  ofLeader: Float64Array,
  ofFollower: Float64Array,
): Payoffs {
  const payoff = { step: 0, offset: 0 };
  return {
    leader: {
      ...payoff,
      ofWon: ofLeader,
      ofHeld: ofFollower,
      value: (won, held) => -gain(weights.follower.total - held, won),
    },
    follower: {
      ...payoff,
      ofWon: ofFollower,
      ofHeld: ofLeader,
      value: (won, held) => gain(won, weights.leader.total - held),
    },
    scoreOf: (value) => value,
  };
}

/** Folds the slopes into the weights, unless the gain has none or the sums would be inexact. */
function linearPayoffs(
  { gain, weights, slopes }: Scoring,
  ofLeader: Float64Array,
  ofFollower: Float64Array,
): Payoffs | undefined {
  if (!slopes) return undefined;
  const divisor = commonDivisor(
    Float64Array.of(commonDivisor(ofLeader), commonDivisor(ofFollower)),
  );
  const steps =
    slopes.leader * (weights.leader.total / divisor) +
    slopes.follower * (weights.follower.total / divisor);
  if (steps > MOST_EXACT) return undefined;

  const step = 2 ** Math.max(0, Math.floor(Math.log2(FINE_TOTAL / (steps || 1))));
  const forLeader = ofLeader.map((weight) => (weight / divisor) * slopes.leader * step);
  const forFollower = ofFollower.map((weight) => (weight / divisor) * slopes.follower * step);
  const { unit } = weights;
  const leastScore = unit.toUnits(gain(0, weights.leader.total));
  return {
    leader: linearPayoff({ ofWon: forLeader, ofHeld: forFollower, step, offset: -steps * step }),
    follower: linearPayoff({ ofWon: forFollower, ofHeld: forLeader, step, offset: 0 }),
    scoreOf: (value) => unit.fromUnits(leastScore + (value / step) * divisor),
  };
}
