import type { Places } from "@tree/graph";
import { firstWhereNear } from "./first-where-near.js";

/** The path from the root to a place that moves about. */
export class RootPath {
  /** The path's places, the root first. */
  at = new Int32Array(64);
  size = 1;
  private readonly places: Places;
  private lastFound = 0;
  private wantedDepth = 0;

  constructor(places: Places) {
    this.places = places;
  }

  /** Makes the path end at this place. O(edges between it and the last one). */
  visit(place: number): void {
    const { parent, end } = this.places;
    let { at, size } = this;
    while (at[size - 1] > place || end[at[size - 1]] <= place) size--;
    const fork = at[size - 1];
    for (let next = place; next !== fork; next = parent[next]) size++;
    if (size > at.length) (at = new Int32Array(2 * size)).set(this.at);
    this.at = at;
    this.size = size;
    for (let next = place; next !== fork; next = parent[next]) at[--size] = next;
  }

  /** The first step at `depth` or deeper, or `size`. O(log n), and O(1) next to the last answer. */
  firstAtDepth(depth: number): number {
    this.wantedDepth = depth;
    return (this.lastFound = firstWhereNear(0, this.size, this.lastFound, this.isDeepEnough));
  }

  private readonly isDeepEnough = (step: number): boolean =>
    this.places.depth[this.at[step]] >= this.wantedDepth;
}
