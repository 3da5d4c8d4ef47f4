import { MinHeap } from "@tree/select";
import type { ShrinkingNetwork } from "./shrinking-network.js";

/**
 * A search for detours gives up after this many arcs, times the square of the node's links. It then adds
 * a shortcut too many, at worst.
 */
const ARCS_SEARCHED = 8;
const MOST_ARCS_SEARCHED = 4000;

/** Takes nodes out of a network, and adds the shortcuts that keep all other distances as they are. */
export class Bypasser {
  private readonly network: ShrinkingNetwork;
  private readonly heap = new MinHeap();
  /** Between searches, all are `Infinity`. */
  private readonly distance: Float64Array;
  private readonly reached = new Int32Array(MOST_ARCS_SEARCHED + 1);
  /** The way through the node that is taken out, where no detour is known to match it. Else -1. */
  private readonly toMatch: Float64Array;
  private allowance = 0;

  constructor(network: ShrinkingNetwork) {
    this.network = network;
    this.distance = new Float64Array(network.firstArc.length).fill(Infinity);
    this.toMatch = new Float64Array(network.firstArc.length).fill(-1);
  }

  bypass(node: number): void {
    const { network } = this;
    network.takeOut(node);
    this.allowance = Math.min(ARCS_SEARCHED * network.linksAt[node] ** 2, MOST_ARCS_SEARCHED);
    const first = network.firstArc[node];
    const end = first + network.linksAt[node];
    for (let entry = first; entry < end; entry++) {
      // Where both ways are alike, each pair of neighbours needs one look.
      const firstExit = network.isSymmetric ? entry + 1 : first;
      this.joinOnward(network.target[entry], network.back[entry], firstExit, end);
    }
  }

  /** Keeps the ways from one neighbour, which is `wayIn` from the node, to those of a row of exits. */
  private joinOnward(source: number, wayIn: number, firstExit: number, endOfExits: number): void {
    const { network, toMatch } = this;
    const { target, length } = network;
    for (let exit = firstExit; exit < endOfExits; exit++) {
      const way = wayIn + length[exit];
      const end = target[exit];
      if (way === Infinity || end === source) continue;
      if (toMatch[end] < 0 || way < toMatch[end]) toMatch[end] = way;
    }
    this.matchByDetours(source, firstExit, endOfExits);
    for (let exit = firstExit; exit < endOfExits; exit++) {
      const way = toMatch[target[exit]];
      if (way >= 0) network.join(source, target[exit], way, network.isSymmetric ? way : Infinity);
      toMatch[target[exit]] = -1;
    }
  }

  /** The longest way that may still be matched, and -1 if all are. */
  private longestUnmatched(firstExit: number, endOfExits: number): number {
    const { toMatch, network } = this;
    let longest = -1;
    for (let exit = firstExit; exit < endOfExits; exit++)
      longest = Math.max(longest, toMatch[network.target[exit]]);
    return longest;
  }

  private matchByDetours(source: number, firstExit: number, endOfExits: number): void {
    const { heap, distance, reached, toMatch } = this;
    const { firstArc, linksAt, target, length } = this.network;
    let longest = this.longestUnmatched(firstExit, endOfExits);
    if (longest < 0) return;
    let arcsLeft = this.allowance;
    let reachedCount = 1;
    reached[0] = source;
    distance[source] = 0;
    heap.push(0, source);
    while (heap.size > 0 && heap.leastKey <= longest && arcsLeft > 0) {
      const way = heap.leastKey;
      const node = heap.pop();
      if (way > distance[node]) continue;
      const links = Math.min(linksAt[node], arcsLeft);
      arcsLeft -= links;
      for (let arc = firstArc[node], end = arc + links; arc < end; arc++) {
        const next = target[arc];
        const onward = way + length[arc];
        if (onward > longest || onward >= distance[next]) continue;
        distance[next] = onward;
        reached[reachedCount++] = next;
        heap.push(onward, next);
        if (onward > toMatch[next]) continue;
        const wasLongest = toMatch[next] === longest;
        toMatch[next] = -1;
        if (wasLongest) longest = this.longestUnmatched(firstExit, endOfExits);
      }
    }
    heap.size = 0;
    for (let index = 0; index < reachedCount; index++) distance[reached[index]] = Infinity;
  }
}
