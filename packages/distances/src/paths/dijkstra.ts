import { MinHeap } from "@tree/select";
import type { Adjacency } from "./adjacency.js";

/** Dijkstra's search. It lowers the distances in an array that the caller brings. */
export class Dijkstra {
  readonly adjacency: Adjacency;
  private readonly heap = new MinHeap();

  constructor(adjacency: Adjacency) {
    this.adjacency = adjacency;
  }

  /** The distance from the nearest of some nodes to every node, and `Infinity` if there are none. */
  from(sources: Iterable<number>): Float64Array {
    const distance = new Float64Array(this.adjacency.first.length - 1).fill(Infinity);
    for (const node of sources) this.reach(distance, node, 0);
    return this.finish(distance);
  }

  /** Offers a way to a node. This is how sources are given. */
  reach(distance: Float64Array, node: number, way: number): void {
    if (way >= distance[node]) return;
    distance[node] = way;
    this.heap.push(way, node);
  }

  /** Settles the nearest open node and returns it, or -1 if there is none. */
  settleNext(distance: Float64Array): number {
    const { heap } = this;
    const { first, neighbour, length } = this.adjacency;
    while (heap.size > 0) {
      const way = heap.leastKey;
      const node = heap.pop();
      if (way > distance[node]) continue;
      for (let link = first[node], end = first[node + 1]; link < end; link++) {
        this.reach(distance, neighbour[link], way + length[link]);
      }
      return node;
    }
    return -1;
  }

  /** Settles all nodes that the sources bring nearer. */
  finish(distance: Float64Array): Float64Array {
    while (this.settleNext(distance) >= 0);
    return distance;
  }

  /** Ends a search early, and sets the nodes that it left open back to what they started from. */
  abandon(distance: Float64Array, start: Float64Array): void {
    while (this.heap.size > 0) {
      const node = this.heap.pop();
      distance[node] = start[node];
    }
  }
}

/** The index of the first greatest value. */
export function indexOfGreatest(values: Float64Array): number {
  let greatest = 0;
  for (let index = 1; index < values.length; index++) {
    if (values[index] > values[greatest]) greatest = index;
  }
  return greatest;
}
