import type { Ground } from "./crs/ground.js";
import { groupBy, type Groups } from "./grouping.js";
import type { LineNetwork } from "./line-network.js";
import { measureLines } from "./polylines.js";

/** Tells whether two nodes are near each other along the lines. It looks no farther than it must. */
export class ShortWays {
  private readonly links = new Map<number, number[]>();
  private readonly ends: Int32Array;
  private readonly byNode: Groups;
  private readonly lengths: Float64Array;

  constructor({ x, from, to, shapes }: LineNetwork, ground: Ground) {
    this.ends = new Int32Array(2 * from.length).map((_, end) => (end & 1 ? to : from)[end >> 1]);
    this.byNode = groupBy(this.ends, x.length);
    this.lengths = measureLines(shapes, ground);
  }

  link(a: number, b: number): void {
    for (const [node, other] of [
      [a, b],
      [b, a],
    ]) {
      if (!this.links.get(node)?.push(other)) this.links.set(node, [other]);
    }
  }

  leads(start: number, goal: number, within: number): boolean {
    const { first, members } = this.byNode;
    const reached = new Map([[start, 0]]);
    const pending = [start];
    const reach = (node: number, distance: number): void => {
      if (distance > within || distance >= (reached.get(node) ?? Infinity)) return;
      reached.set(node, distance);
      pending.push(node);
    };
    for (const node of pending) {
      if (reached.has(goal)) break;
      const distance = reached.get(node) ?? 0;
      for (const other of this.links.get(node) ?? []) reach(other, distance);
      for (const end of members.subarray(first[node], first[node + 1]))
        reach(this.ends[end ^ 1], distance + this.lengths[end >> 1]);
    }
    return reached.has(goal);
  }
}
