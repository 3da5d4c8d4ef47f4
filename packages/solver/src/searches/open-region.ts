import type { Places } from "@tree/graph";

/** The places that a descent has not yet ruled out: one subtree, less some subtrees inside it. */
export class OpenRegion {
  private readonly places: Places;
  private root = 0;
  /** The tops of the subtrees that are left out, in preorder. Each step adds one at most. */
  private holes: number[] = [];
  private lastCut = -1;

  constructor(places: Places) {
    this.places = places;
  }

  get isEmpty(): boolean {
    return this.sizeOf(this.root) === 0;
  }

  /** The place that halves the region; of two, the one nearer to the last cut. O(size × holes). */
  median(): number {
    const { parent, end } = this.places;
    const size = this.sizeOf(this.root);
    let median = this.root + (size >> 1);
    for (const hole of this.holes) if (median >= hole) median += end[hole] - hole;
    while (2 * this.sizeOf(median) <= size) median = parent[median];
    const child = this.childToward(median, this.lastCut);
    return child >= 0 && 2 * this.sizeOf(child) === size ? child : median;
  }

  /** Keeps only the branch of an open place that leads to `target`. O(size). */
  keepToward(place: number, target: number): void {
    const { end } = this.places;
    const child = this.childToward(place, target);
    if (child >= 0) {
      this.root = child;
      this.holes = this.holes.filter((hole) => child <= hole && hole < end[child]);
    } else {
      const others = this.holes.filter((hole) => hole < place || hole >= end[place]);
      this.holes = others.concat(place).sort((a, b) => a - b);
    }
    this.lastCut = place;
  }

  /** The child whose subtree has `target`, or -1. */
  private childToward(place: number, target: number): number {
    const { end } = this.places;
    if (target <= place || target >= end[place]) return -1;
    let child = place + 1;
    while (end[child] <= target) child = end[child];
    return child;
  }

  private sizeOf(place: number): number {
    const { end } = this.places;
    let size = end[place] - place;
    for (const hole of this.holes) if (place <= hole && hole < end[place]) size -= end[hole] - hole;
    return size;
  }
}
