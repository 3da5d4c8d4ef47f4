/**
 * Relaxed preferences, gain functions and the score of a point.
 *
 * @packageDocumentation
 */
export { alphaNeighbours } from "./alpha-neighbours.js";
export { branchWeight, type Branch } from "./branch.js";
export { candidateNodes, checkTop } from "./candidates.js";
export { checkGain, type GainSample, type GainViolation } from "./check-gain.js";
export { createContest, isFlat, type Contest, type ModelOptions } from "./contest.js";
export { asSeenBy, assessDuel, type DuelAssessment, type DuelOptions, type Move } from "./duel.js";
export {
  defineGain,
  type Gain,
  type GainDefinition,
  type GainFunction,
  type Totals,
  type User,
} from "./gain.js";
export { nash, security, simpson, stackelberg } from "./gains.js";
export { linearGain, type Slopes } from "./linear-gain.js";
export { bestOfferBelow, type Offer } from "./offer.js";
export { climbWithin, heaviestBeside, heaviestBeyond, type Climb } from "./scan.js";
export {
  parties,
  partiesByDistance,
  preference,
  type Choice,
  type Duel,
  type Parties,
  type PartiesById,
  type PartyDemand,
} from "./parties.js";
export { outcomeAt, outcomeOf, scoreSite, type Outcome, type SiteOptions } from "./score.js";
export { createScoring, type Scoring } from "./scoring.js";
export { sweepAlphas } from "./sweep-alphas.js";
export { toleranceIn } from "./tolerance.js";
