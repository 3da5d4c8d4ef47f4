import { pointAt } from "@tree/graph";
import { outcomeAt, type Contest } from "@tree/voting";
import type { Optimum } from "../terminal-tree/main-loop.js";

/** A place, and its score against a follower who may stand anywhere. */
export interface ScoredPlace {
  readonly place: number;
  readonly score: number;
}

/** Scores never fall away from an optimum, so the best place is that or an end of its edge. O(n). */
export function bestPlace(contest: Contest, { position, score }: Optimum): ScoredPlace {
  if (position.rise === 0) return { place: position.place, score };
  const { tree } = contest;
  const [lower, upper] = [position.place, tree.places.parent[position.place]].map((place) => ({
    place,
    score: outcomeAt(contest, pointAt(tree, { place, rise: 0 })).score,
  }));
  return lower.score < upper.score ? lower : upper;
}
