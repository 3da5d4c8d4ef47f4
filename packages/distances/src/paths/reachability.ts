import type { Adjacency, Directions } from "./adjacency.js";

/** One for each bit of a mark. */
const MOST_HUBS = 32;
/** A look around a node gives up after this many arcs. */
const MOST_ARCS_NEARBY = 512;

/**
 * Tells whether one node has a way to another over arcs up to some length. All questions together take
 * linear time: a few nodes become hubs, and each node knows which hubs it reaches and is reached from.
 */
export class Reachability {
  private readonly directions: Directions;
  private readonly longest: number;
  private readonly toHubs: Int32Array;
  private readonly fromHubs: Int32Array;
  private hubCount = 0;

  constructor(directions: Directions, longest: number) {
    this.directions = directions;
    this.longest = longest;
    this.toHubs = new Int32Array(directions.forward.first.length - 1);
    this.fromHubs = new Int32Array(this.toHubs.length);
  }

  /** `true` is certain. `false` may also mean that there are no hubs left to find out. */
  leads(from: number, to: number): boolean {
    const { toHubs, fromHubs, longest } = this;
    const isByHub = (): boolean => (toHubs[from] & fromHubs[to]) !== 0;
    if (isByHub() || this.isNearby(from, to)) return true;
    if (this.hubCount === MOST_HUBS) return false;
    const bit = 1 << this.hubCount++;
    markReached(this.directions.forward, longest, [from], fromHubs, bit);
    markReached(this.directions.backward, longest, [from], toHubs, bit);
    return isByHub();
  }

  private isNearby(from: number, to: number): boolean {
    const { first, neighbour, length } = this.directions.forward;
    const reached = new Set([from]);
    let arcsLeft = MOST_ARCS_NEARBY;
    for (const node of reached) {
      if (node === to) return true;
      for (let arc = first[node]; arc < first[node + 1] && arcsLeft > 0; arc++, arcsLeft--) {
        if (length[arc] <= this.longest) reached.add(neighbour[arc]);
      }
    }
    return false;
  }
}

/** Sets a bit in the marks of all nodes that some sources reach over arcs up to a length. */
export function markReached(
  { first, neighbour, length }: Adjacency,
  longest: number,
  sources: Iterable<number>,
  marks: Int32Array,
  bit: number,
): Int32Array {
  const stack = Array.from(sources);
  for (const node of stack) marks[node] |= bit;
  for (let node; (node = stack.pop()) !== undefined;) {
    for (let arc = first[node]; arc < first[node + 1]; arc++) {
      if (length[arc] > longest || (marks[neighbour[arc]] & bit) !== 0) continue;
      marks[neighbour[arc]] |= bit;
      stack.push(neighbour[arc]);
    }
  }
  return marks;
}
