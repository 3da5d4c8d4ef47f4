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
    for (let entry = network.firstArc[node]; entry >= 0; entry = network.nextArc[entry]) {
      // Where both ways are alike, each pair of neighbours needs one look.
      const firstExit = network.isSymmetric ? network.nextArc[entry] : network.firstArc[node];
      this.joinOnward(network.target[entry], network.length[entry ^ 1], firstExit);
    }
  }

  /** Keeps the ways from one neighbour, which is `wayIn` from the node, to those of a list of exits. */
  private joinOnward(source: number, wayIn: number, firstExit: number): void {
    const { network, toMatch } = this;
    const { nextArc, target, length } = network;
    let unmatched = 0;
    let longest = 0;
    for (let exit = firstExit; exit >= 0; exit = nextArc[exit]) {
      const way = wayIn + length[exit];
      const end = target[exit];
      if (way === Infinity || end === source) continue;
      if (toMatch[end] < 0) unmatched++;
      if (toMatch[end] < 0 || way < toMatch[end]) toMatch[end] = way;
      longest = Math.max(longest, way);
    }
    if (unmatched === 0) return;

    this.matchByDetours(source, unmatched, longest);
    for (let exit = firstExit; exit >= 0; exit = nextArc[exit]) {
      const way = toMatch[target[exit]];
      if (way >= 0) network.join(source, target[exit], way, network.isSymmetric ? way : Infinity);
      toMatch[target[exit]] = -1;
    }
  }

  private matchByDetours(source: number, wanted: number, longest: number): void {
    const { heap, distance, reached, toMatch } = this;
    const { firstArc, nextArc, target, length } = this.network;
    let unmatched = wanted;
    let arcsLeft = this.allowance;
    let reachedCount = 1;
    reached[0] = source;
    distance[source] = 0;
    heap.push(0, source);
    while (heap.size > 0 && unmatched > 0 && arcsLeft > 0) {
      const way = heap.leastKey;
      const node = heap.pop();
      if (way > distance[node]) continue;
      for (let arc = firstArc[node]; arc >= 0 && arcsLeft > 0; arc = nextArc[arc], arcsLeft--) {
        const next = target[arc];
        const onward = way + length[arc];
        if (onward > longest || onward >= distance[next]) continue;
        distance[next] = onward;
        reached[reachedCount++] = next;
        heap.push(onward, next);
        if (onward > toMatch[next]) continue;
        toMatch[next] = -1;
        unmatched--;
      }
    }
    heap.size = 0;
    for (let index = 0; index < reachedCount; index++) distance[reached[index]] = Infinity;
  }
}
