import type { Watch } from "@tree/distances/internal";
import type { Unit } from "@tree/graph";
import type { Scoring } from "@tree/voting";
import { preferenceMargin } from "@tree/voting/internal";
import type { SearchSpace } from "./search-space.js";
import type { SideFields } from "./fields/side-fields.js";
import { weightWithin } from "./fields/weight-within.js";
import type { AnyField, UserWeights } from "./kernels/kernels.js";

/** A side that looks for its best response to a rival who stands still. As a rule it is the follower. */
export interface Responder {
  readonly side: SideFields;
  readonly watch: Watch;
  readonly lengthUnit: Unit;
  /** What the users weigh in its own party, and in the rival's. */
  readonly ownWeights: UserWeights;
  readonly rivalWeights: UserWeights;
  /** It wins a user to whom its distance is at most the rival's plus this. */
  readonly winMargin: number;
  /** It keeps a user out of the rival's party if its distance is at most the rival's plus this. */
  readonly holdMargin: number;
  /** What it maximises. */
  readonly gain: (own: number, rival: number) => number;
  /** The least that it gains with a party of this weight, whatever the other users do. */
  readonly assuredGain: (own: number) => number;
}

/** The responder that maximises a scoring's gain from this side. */
export function responderFor(
  { network, users, watch }: SearchSpace,
  side: SideFields,
  { weights, gain }: Pick<Scoring, "weights" | "gain">,
  tolerance: number,
): Responder {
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

/** The leader as a responder: it maximises the opposite of the follower's gain. */
export function leaderAsResponder(space: SearchSpace, tolerance: number): Responder {
  const { weights, gain } = space.scoring;
  const swapped = {
    weights: { unit: weights.unit, leader: weights.follower, follower: weights.leader },
    gain: (own: number, rival: number) => -gain(rival, own),
  };
  return responderFor(space, space.leader, swapped, tolerance);
}

/** The weight of the rival's party. */
export function rivalParty(
  responder: Responder,
  own: AnyField,
  rival: AnyField,
  weigh = weightWithin,
): number {
  const { holdMargin, rivalWeights } = responder;
  return rivalWeights.total - weigh(own, rival, holdMargin, rivalWeights);
}

/** What the responder gains with one field against another. */
export function gainOf(
  responder: Responder,
  own: AnyField,
  rival: AnyField,
  weigh = weightWithin,
): number {
  const won = weigh(own, rival, responder.winMargin, responder.ownWeights);
  const atBest = responder.gain(won, 0);
  // The second scan is spared where the rival's party makes no difference, as for Simpson.
  if (atBest === responder.assuredGain(won)) return atBest;
  return responder.gain(won, rivalParty(responder, own, rival, weigh));
}
