import type { Contest } from "@tree/voting";
import { firstWhere } from "../first-where.js";

// A *threat* is a subtree that gains the follower too much if it is more than α from the leader.

/** The least weight of a threat to a leader who keeps `kept`, or more than `most` if none is. O(1). */
export function leastThreat({ gain }: Contest, score: number, kept: number, most: number): number {
  return firstWhere(0, most + 1, (won) => gain(won, kept) > score);
}

/**
 * The least weight of a threat, if that is the same whatever the leader keeps, as for Simpson. Gains
 * are monotonous, so the most and the least that the leader can keep prove it for all between. O(1).
 */
export function fixedThreat(
  contest: Contest,
  isTooMuch: (gain: number) => boolean,
): number | undefined {
  const least = firstWhere(0, contest.weights.follower.total + 1, (won) =>
    isTooMuch(assuredGain(contest, won)),
  );
  return least === 0 || !isTooMuch(greatestGain(contest, least - 1)) ? least : undefined;
}

/**
 * Keeping the follower on places changes only the leader's party. This tells that it changes neither
 * which places score less than `score` nor which score more. O(1).
 */
export function isSameOnPlaces(contest: Contest, score: number): boolean {
  return (
    fixedThreat(contest, (gain) => gain > score) !== undefined &&
    (score === contest.floor || fixedThreat(contest, (gain) => gain >= score) !== undefined)
  );
}

/** Whether the leader's party changes what half of the demand gains. Most such gains show it there. O(1). */
export function countsLeader(contest: Contest): boolean {
  const half = Math.ceil(contest.weights.follower.total / 2);
  return greatestGain(contest, half) !== assuredGain(contest, half);
}

/** A weight below which no subtree gains the follower more than `score`, against any leader. O(1). */
export function lightestThreat(contest: Contest, score: number): number {
  const { total } = contest.weights.follower;
  return firstWhere(0, total + 1, (won) => greatestGain(contest, won) > score);
}

/** What a subtree gains the follower even if the leader keeps all that it can. */
function assuredGain({ gain, weights: { leader, follower } }: Contest, won: number): number {
  return gain(won, leader.total - (leader === follower ? won : 0));
}

function greatestGain({ gain }: Contest, won: number): number {
  if (won > 0) return gain(won, 0);
  try {
    return gain(0, 0);
  } catch {
    // Under `apart` a gain such as f / (f + l) works, though it has no value here.
    return Infinity;
  }
}
