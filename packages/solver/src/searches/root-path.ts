import type { Places } from "@tree/graph";

/** The path from the root to the place at which a preorder walk stands. */
export class RootPath {
  /** The path's places, the root first. */
  readonly at: Int32Array;
  size = 1;
  private readonly places: Places;

  constructor(places: Places) {
    this.places = places;
    this.at = new Int32Array(places.count);
  }

  /** Steps to a later place, whose parent is on the path. Amortised O(1). */
  visit(place: number): void {
    while (this.at[this.size - 1] !== this.places.parent[place]) this.size--;
    this.at[this.size++] = place;
  }

  /** Where on the path the first place at `depth` or deeper is, or `size`. O(log n). */
  firstAtDepth(depth: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.places.depth[this.at[middle]] >= depth) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
