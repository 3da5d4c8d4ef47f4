import { NOTHING } from "../terminal-tree/follower-list.js";
import type { WeighedView } from "./farthest-pairs.js";
import { RootPath } from "./root-path.js";

/** For each step of one path from the root, the heaviest subtree beyond α that branches off before it. */
export class SidesOfPath {
  readonly target: number;
  private readonly view: WeighedView;
  private readonly tolerance: number;
  private readonly path: RootPath;
  /** Up to `done` the answers. After it, the heaviest subtree that is first beyond α at that step. */
  private readonly heaviest: Float64Array;
  private done = 0;

  constructor(view: WeighedView, tolerance: number, target: number) {
    this.view = view;
    this.tolerance = tolerance;
    this.target = target;
    this.path = new RootPath(view);
    this.path.visit(target);
    this.heaviest = new Float64Array(this.path.size + 1).fill(NOTHING);
  }

  /** O(n log n) for all steps together. */
  heaviestAt(step: number): number {
    while (this.done < step) this.addSidesBefore(++this.done);
    return this.heaviest[step];
  }

  private addSidesBefore(step: number): void {
    const { path, heaviest } = this;
    const { end, depth, weight, lightest } = this.view;
    const fork = path.at[step - 1];
    const mirror = this.tolerance + 1 + 2 * depth[fork];
    heaviest[step] = Math.max(heaviest[step], heaviest[step - 1]);
    for (let side = fork + 1; side < end[fork];) {
      if (side === path.at[step] || weight[side] <= heaviest[step] || weight[side] < lightest) {
        side = end[side];
        continue;
      }
      const first = Math.max(step, path.firstAtDepth(mirror - depth[side]));
      if (weight[side] > heaviest[first]) heaviest[first] = weight[side];
      side++;
    }
  }
}
