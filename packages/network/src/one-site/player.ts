import type { Watch } from "@tree/distances/internal";
import type { Unit } from "@tree/graph";
import type { Scoring } from "@tree/voting";
import { preferenceMargin } from "@tree/voting/internal";
import type { Board } from "./board.js";
import type { Side } from "./fields/side.js";
import { weightWithin } from "./fields/weight-within.js";
import type { AnyField, UserWeights } from "./kernels/kernels.js";

/** A competitor that picks a site against a rival who stands still. As a rule it is the follower. */
export interface Player {
  readonly side: Side;
  readonly watch: Watch;
  readonly lengthUnit: Unit;
  /** What the users weigh in its own party, and in the rival's. */
  readonly ownWeights: UserWeights;
  readonly rivalWeights: UserWeights;
  /** It wins a user to whom its distance is at most the rival's plus this. */
  readonly winMargin: number;
  /** It keeps a user out of the rival's party likewise. */
  readonly holdMargin: number;
  /** What it maximises. */
  readonly gain: (own: number, rival: number) => number;
  /** The least that it gains with a party of this weight, whatever the other users do. */
  readonly assuredGain: (own: number) => number;
}

/** The player that maximises a scoring's gain from this side. */
export function playerFor(
  { network, users, watch }: Board,
  side: Side,
  { weights, gain }: Pick<Scoring, "weights" | "gain">,
  tolerance: number,
): Player {
  const hasOneWeight = weights.leader === weights.follower;
  const ownWeights = users.weigh(weights.follower);
  const rivalWeights = hasOneWeight ? ownWeights : users.weigh(weights.leader);
  return {
    side,
    watch,
    lengthUnit: network.lengthUnit,
    ownWeights,
    rivalWeights,
    winMargin: preferenceMargin(tolerance),
    holdMargin: tolerance,
    gain,
    assuredGain: (own) => gain(own, rivalWeights.total - (hasOneWeight ? own : 0)),
  };
}

/** The leader as a player: it maximises the opposite of the follower's gain. */
export function leaderAsPlayer(board: Board, tolerance: number): Player {
  const { weights, gain } = board.scoring;
  const swapped = {
    weights: { unit: weights.unit, leader: weights.follower, follower: weights.leader },
    gain: (own: number, rival: number) => -gain(rival, own),
  };
  return playerFor(board, board.leader, swapped, tolerance);
}

/** The weight of the rival's party. */
export function rivalParty(
  player: Player,
  own: AnyField,
  rival: AnyField,
  weigh = weightWithin,
): number {
  const { holdMargin, rivalWeights } = player;
  return rivalWeights.total - weigh(own, rival, holdMargin, rivalWeights);
}

/** What the player gains with one field against another. */
export function gainOf(
  player: Player,
  own: AnyField,
  rival: AnyField,
  weigh = weightWithin,
): number {
  const won = weigh(own, rival, player.winMargin, player.ownWeights);
  const atBest = player.gain(won, 0);
  // The second scan is spared where the rival's party makes no difference, as for Simpson.
  if (atBest === player.assuredGain(won)) return atBest;
  return player.gain(won, rivalParty(player, own, rival, weigh));
}
