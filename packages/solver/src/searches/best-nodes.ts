import { select } from "@tree/select";
import type { Contest } from "@tree/voting";
import { findOptimum } from "../terminal-tree/main-loop.js";
import { bestPlace } from "./best-place.js";
import { OutwardWalk } from "./outward-walk.js";

/** Some nodes in the order of the input, and the score of each. */
export interface ScoredNodes {
  readonly nodes: Int32Array;
  readonly scores: Float64Array;
}

/**
 * The best `top` of the candidates, or of all nodes, and those that tie with the last of them. The
 * follower may stand anywhere. O(n log n), and O(log² n) for each place that has to be scored.
 */
export function bestNodes(contest: Contest, top: number, candidates?: Int32Array): ScoredNodes {
  const { placeOf, places } = contest.tree;
  const size = candidates?.length ?? placeOf.length;
  const isWanted = new Uint8Array(places.count).fill(candidates ? 0 : 1);
  for (const node of candidates ?? []) isWanted[placeOf[node]] = 1;
  const { isScored, scoreOf } = scoreBestPlaces(contest, top, isWanted);

  const nodes = new Int32Array(size);
  const scores = new Float64Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const node = candidates ? candidates[i] : i;
    if (!isScored[placeOf[node]]) continue;
    nodes[count] = node;
    scores[count++] = scoreOf[placeOf[node]];
  }

  const worst = top < count ? select(scores.slice(0, count), top - 1) : Infinity;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    if (scores[i] > worst) continue;
    nodes[kept] = nodes[i];
    scores[kept++] = scores[i];
  }
  return { nodes: nodes.subarray(0, kept), scores: scores.subarray(0, kept) };
}

/** Scores never fall on the way out, so the walk turns back at a place that `top` others beat. */
function scoreBestPlaces(
  contest: Contest,
  top: number,
  isWanted: Uint8Array,
): { isScored: Uint8Array; scoreOf: Float64Array } {
  const best = bestPlace(contest, findOptimum(contest));
  const walk = new OutwardWalk(contest, best);
  const { count, place, end } = walk.view;
  const isScored = new Uint8Array(count);
  const scoreOf = new Float64Array(count);
  const leaders = new Float64Array(Math.min(2 * top, count + 1));
  let size = 0;
  let worst = Infinity;
  for (let index = 0; index < count;) {
    if (index > 0) walk.visit(index);
    const score = index > 0 ? walk.score() : best.score;
    if (score <= worst && isWanted[place[index]]) {
      isScored[place[index]] = 1;
      scoreOf[place[index]] = leaders[size++] = score;
      if (size === leaders.length) {
        // This also moves the best `top` to the front.
        worst = select(leaders, top - 1);
        size = top;
      }
    }
    index = score <= worst ? index + 1 : end[index];
  }
  return { isScored, scoreOf };
}
