import type { Contest } from "@tree/voting";
import { outwardWeight, reroot } from "../reroot.js";
import { NOTHING } from "../terminal-tree/follower-list.js";
import type { ScoredPlace } from "./best-place.js";
import { FarthestPairs, type WeighedView } from "./farthest-pairs.js";
import { firstWhereNear } from "./first-where-near.js";
import { RootPath } from "./root-path.js";
import { SidesOfPath } from "./sides-of-path.js";
import { lightestThreat } from "./threats.js";

/**
 * A walk in preorder away from the best place, which may skip subtrees. What lies ahead of a point
 * offers it no more than it offers the best place, so only the subtrees behind it count. Those are
 * the rest of the tree behind an ancestor, a part of the trunk, or one of the farthest pairs.
 */
export class OutwardWalk {
  readonly view: WeighedView;
  private readonly contest: Contest;
  private readonly leastScore: number;
  private readonly pairs: FarthestPairs;
  /** On these, a farthest pair may be beyond α ahead of the walk, and so hide what is behind it. */
  private readonly longPaths: SidesOfPath[];
  private readonly path: RootPath;
  private index = 0;
  /** How many steps of the path are on the trunk. */
  private onTrunk = 1;
  /** Neighbours have much the same answers, so each search starts from its last one. */
  private readonly last = { ancestor: 0, trunk: 0, stage: 0 };

  /** O(n log n). */
  constructor(contest: Contest, best: ScoredPlace) {
    const view = weighedView(contest, best);
    this.view = view;
    this.contest = contest;
    this.leastScore = best.score;
    this.pairs = new FarthestPairs(contest, view);
    this.longPaths = Array.from(this.pairs.lastEnds())
      .filter((index) => view.depth[index] > contest.tolerance)
      .map((index) => new SidesOfPath(view, contest.tolerance, index));
    this.path = new RootPath(view);
  }

  /** Steps to an index whose parent has been visited. Amortised O(1). */
  visit(index: number): void {
    const { path, view } = this;
    this.index = index;
    path.visit(index);
    this.onTrunk =
      2 * view.weight[index] > view.weight[0] ? path.size : Math.min(this.onTrunk, path.size - 1);
  }

  /** The score of the place that the walk is at. O(log² n). */
  score(): number {
    const won = this.heaviestBehind();
    if (won < this.view.lightest) return this.leastScore;
    return Math.max(this.leastScore, this.contest.gain(won, this.kept()));
  }

  /** Whether the walk is on one of the three paths, at most, where `farthestThreat` does not hold. */
  isOnLongPath(): boolean {
    return this.longPath() !== undefined;
  }

  /**
   * How far behind the start of the last edge the farthest subtree is that would gain the follower
   * more than the least score. It is exact where that limits the edge. O(log n).
   */
  farthestThreat(): number {
    const { index, path, pairs, last, onTrunk } = this;
    const { parent, end, depth, weight, trunk, lightest } = this.view;
    const start = parent[index];
    const kept = this.kept();
    const isThreat = (won: number): boolean =>
      won >= lightest && this.contest.gain(won, kept) > this.leastScore;
    const behind = weight[0] - weight[index];
    if (!isThreat(behind)) return -Infinity;

    last.ancestor = firstWhereNear(1, path.size - 1, last.ancestor, (step) =>
      isThreat(weight[0] - weight[path.at[step]]),
    );
    let farthest = depth[start] - depth[path.at[last.ancestor - 1]];

    if (onTrunk < path.size && onTrunk < trunk.length) {
      last.trunk = firstWhereNear(onTrunk, trunk.length, last.trunk, (step) => {
        return !isThreat(weight[trunk[step]]);
      });
      if (last.trunk > onTrunk)
        farthest = Math.max(farthest, pairs.distance(start, trunk[last.trunk - 1]));
    }

    last.stage = firstWhereNear(0, pairs.count, last.stage, (stage) => {
      return !isThreat(Math.min(behind, weight[pairs.added[stage]]));
    });
    if (last.stage === 0) return farthest;
    for (const top of [pairs.added[last.stage - 1], pairs.other[last.stage - 1]]) {
      if (top < index || top >= end[index])
        farthest = Math.max(farthest, pairs.distance(start, top));
    }
    return farthest;
  }

  private heaviestBehind(): number {
    const { index, path, pairs, last, onTrunk } = this;
    const { depth, weight, trunk } = this.view;
    const { tolerance } = this.contest;
    const highestWithin = path.firstAtDepth(depth[index] - tolerance);
    const rest = highestWithin > 0 ? weight[0] - weight[path.at[highestWithin]] : NOTHING;
    // Off the trunk, the rest of the tree is half of the weight or more.
    if (highestWithin >= onTrunk) return rest;

    const longPath = this.longPath();
    if (longPath) return Math.max(rest, longPath.heaviestAt(path.size - 1));

    const isBeyond = (top: number): boolean => pairs.distance(index, top) > tolerance;
    if (onTrunk < path.size && onTrunk < trunk.length) {
      last.trunk = firstWhereNear(onTrunk, trunk.length, last.trunk, (step) =>
        isBeyond(trunk[step]),
      );
      if (last.trunk < trunk.length) return weight[trunk[last.trunk]];
    }
    last.stage = firstWhereNear(0, pairs.count, last.stage, (stage) => {
      return isBeyond(pairs.added[stage]) || isBeyond(pairs.other[stage]);
    });
    return last.stage < pairs.count ? Math.max(rest, weight[pairs.added[last.stage]]) : rest;
  }

  /** The leader's party against a follower who stands behind it. */
  private kept(): number {
    return outwardWeight(this.view, this.contest.weights.leader, this.index);
  }

  private longPath(): SidesOfPath | undefined {
    const { index, view } = this;
    for (const path of this.longPaths) {
      if (index <= path.target && path.target < view.end[index]) return path;
    }
    return undefined;
  }
}

function weighedView(contest: Contest, best: ScoredPlace): WeighedView {
  const { follower } = contest.weights;
  const view = reroot(contest.tree.places, best.place);
  const weight = new Float64Array(view.count);
  const trunk: number[] = [];
  for (let index = 0; index < view.count; index++) {
    weight[index] = outwardWeight(view, follower, index);
    if (index === 0 || 2 * weight[index] > follower.total) trunk.push(index);
  }
  return { ...view, weight, trunk, lightest: lightestThreat(contest, best.score) };
}
