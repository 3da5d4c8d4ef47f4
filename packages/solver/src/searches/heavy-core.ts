import { weightedMedian } from "@tree/select";
import type { Contest } from "@tree/voting";
import { outwardWeight, reroot, type View } from "../reroot.js";
import { distanceOracle } from "./distance-oracle.js";

/**
 * Answers "how far is the farthest subtree this heavy?" for all points at once.
 *
 * Root the tree at the follower's weighted median, and add the places by falling subtree weight.
 * From anywhere, the farthest place so far is an end of a diameter of those added, so only the
 * *stages* at which that diameter grows matter. Once it exceeds 2α, every point has one beyond α.
 */
export interface HeavyCore {
  readonly view: View;
  /** The follower's weight of each index's subtree in the view. */
  readonly weight: Float64Array;
  /** Each stage's least weight, and the two ends of its diameter. */
  readonly stages: {
    readonly weight: number[];
    readonly oneEnd: number[];
    readonly otherEnd: number[];
  };
  /**
   * At most three indexes. For a point with none of them outward of it, no end that is beyond α
   * lies outward either, so the stages tell what its inward branch holds.
   */
  readonly landmarks: readonly number[];
  readonly distance: (a: number, b: number) => number;
}

/** O(n log n). */
export function findHeavyCore({ tree, weights, tolerance }: Contest): HeavyCore {
  const view = reroot(tree.places, weightedMedian(tree.places, weights.follower.ofSubtree));
  const weight = new Float64Array(view.count).map((_, index) =>
    outwardWeight(view, weights.follower, index),
  );
  const distance = distanceOracle(view);
  const heaviestFirst = new Int32Array(view.count - 1)
    .map((_, i) => i + 1)
    .sort((a, b) => weight[b] - weight[a]);

  const stages: HeavyCore["stages"] = { weight: [], oneEnd: [], otherEnd: [] };
  let oneEnd = heaviestFirst[0];
  let otherEnd = oneEnd;
  let diameter = -1;
  for (const index of heaviestFirst) {
    const toOne = distance(index, oneEnd);
    const toOther = distance(index, otherEnd);
    if (Math.max(toOne, toOther) <= diameter) continue;
    if (toOne >= toOther) otherEnd = index;
    else oneEnd = index;
    diameter = Math.max(toOne, toOther);
    stages.weight.push(weight[index]);
    stages.oneEnd.push(oneEnd);
    stages.otherEnd.push(otherEnd);
    if (diameter > 2 * tolerance) break;
  }
  const landmarks = Array.from(new Set(stages.oneEnd.slice(-2).concat(stages.otherEnd.slice(-2))));
  return { view, weight, stages, landmarks, distance };
}

/** Whether any of the targets is in the subtree of an index. */
export function leadsToAny({ end }: View, index: number, targets: readonly number[]): boolean {
  for (const target of targets) if (index <= target && target < end[index]) return true;
  return false;
}
