import { MinHeap } from "@tree/select";
import { toleranceIn, type Contest } from "@tree/voting";
import type { View } from "../reroot.js";
import { prepareDistances } from "./distances.js";

/** A view of the tree, with what the follower could win in it. */
export interface WeighedView extends View {
  /** The follower's weight of each index's subtree. */
  readonly weight: Float64Array;
  /** The indexes that hold more than half of that weight. They are a path, from the root down. */
  readonly trunk: readonly number[];
  /** Lighter subtrees than this make no difference to any score. */
  readonly lightest: number;
}

/**
 * Answers "how far is the farthest subtree this heavy?" for all points at once, leaving out the trunk.
 *
 * Add the subtrees by falling weight. From anywhere, the farthest so far is one of the two that are
 * farthest apart, so only the *stages* at which that pair changes matter. Once the two are more than
 * 2α apart, every point has one of them beyond α, and no later stage is needed.
 */
export class FarthestPairs {
  /** The number of stages. */
  count = 0;
  /** The subtree that each stage added, which is its lightest and one of its pair. */
  readonly added: Int32Array;
  /** The other of each stage's pair. */
  readonly other: Int32Array;
  /** The distance between any two indexes. O(log n). */
  readonly distance: (a: number, b: number) => number;

  /** O(n log n). */
  constructor(contest: Contest, view: WeighedView) {
    this.added = new Int32Array(view.count);
    this.other = new Int32Array(view.count);
    this.distance = prepareDistances(view);
    this.addStages(view, Math.min(2 * contest.tolerance + 1, toleranceIn(contest.tree, Infinity)));
  }

  /**
   * The indexes of the last two stages, which are three at most. If a stage has a subtree beyond α
   * and outward of some point, then one of these is too.
   */
  lastEnds(): Set<number> {
    const ofLastTwo = (ends: Int32Array): number[] =>
      Array.from(ends.subarray(Math.max(0, this.count - 2), this.count));
    return new Set(ofLastTwo(this.added).concat(ofLastTwo(this.other)));
  }

  private addStages({ end, weight, trunk, lightest }: WeighedView, farEnough: number): void {
    const { added, other, distance } = this;
    const queue = new MinHeap();
    const half = weight[0] / 2;
    const addChildren = (index: number): void => {
      for (let child = index + 1; child < end[index]; child = end[child]) {
        if (weight[child] >= lightest && weight[child] <= half) queue.push(-weight[child], child);
      }
    };
    trunk.forEach(addChildren);

    let count = 0;
    for (let apart = -1; queue.size > 0 && apart < farEnough;) {
      const index = queue.pop();
      addChildren(index);
      const one = count > 0 ? added[count - 1] : index;
      const two = count > 0 ? other[count - 1] : index;
      const toOne = distance(index, one);
      const toTwo = distance(index, two);
      if (toOne <= apart && toTwo <= apart) continue;
      apart = toOne >= toTwo ? toOne : toTwo;
      added[count] = index;
      other[count++] = toOne >= toTwo ? one : two;
    }
    this.count = count;
  }
}
