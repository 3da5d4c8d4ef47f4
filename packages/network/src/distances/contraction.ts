import type { Adjacency } from "./adjacency.js";
import { lesser } from "./whole-numbers.js";
import { Dijkstra } from "./dijkstra.js";
import { bypassNodes } from "./shortcuts.js";

/** Taking out a node of more links than this adds too many shortcuts. */
const MOST_LINKS = 14;
/** A round that takes out less than this part of the nodes allows the next one more links. */
const LEAST_YIELD = 0.1;

/**
 * A network prepared for many searches. Nodes of few links are taken out, round by round, and shortcuts
 * between their neighbours keep all distances. A search then needs a heap only for the core that is
 * left, and for the rest one pass to the core and one back. A tree or a ring leaves a single node.
 */
export class Contraction {
  /** Distances are kept by slot: first the core, and last the nodes that were taken out first. */
  readonly slotOf: Int32Array;
  private readonly coreSize: number;
  private readonly core: Dijkstra;
  /** The links that each node had when it was taken out, from the last slot down. They lead to lower slots. */
  private readonly inward: Adjacency;

  constructor(whole: Adjacency) {
    const count = whole.first.length - 1;
    const slotOf = new Int32Array(count);
    const inward = { first: [0], neighbour: [] as number[], length: [] as number[] };
    let nodes = slotOf.map((_, node) => node);
    let rest = whole;
    for (let mostLinks = 3; mostLinks <= MOST_LINKS && nodes.length > 1;) {
      const taken = apartNodes(rest, mostLinks);
      if (taken.length < LEAST_YIELD * nodes.length) mostLinks++;
      if (taken.length === 0) continue;
      const newNumber = new Int32Array(nodes.length);
      for (const node of taken) {
        for (let link = rest.first[node]; link < rest.first[node + 1]; link++) {
          inward.neighbour.push(nodes[rest.neighbour[link]]);
          inward.length.push(rest.length[link]);
        }
        slotOf[nodes[node]] = count - inward.first.length;
        inward.first.push(inward.neighbour.length);
        newNumber[node] = -1;
      }
      let left = 0;
      for (let node = 0; node < nodes.length; node++) {
        if (newNumber[node] < 0) continue;
        newNumber[node] = left;
        nodes[left++] = nodes[node];
      }
      nodes = nodes.subarray(0, left);
      rest = bypassNodes(rest, taken, newNumber);
    }
    nodes.forEach((node, slot) => (slotOf[node] = slot));
    this.slotOf = slotOf;
    this.coreSize = nodes.length;
    this.core = new Dijkstra(rest);
    this.inward = {
      first: new Int32Array(inward.first),
      neighbour: new Int32Array(inward.neighbour).map((node) => slotOf[node]),
      length: new Float64Array(inward.length),
    };
  }

  /**
   * Brings distances, by slot, up to date with new sources.
   *
   * @param distance - A copy of `before`, lowered at the new sources.
   * @param before - The true distances from the old sources, or `FAR` if there are none.
   */
  spread(distance: Float64Array, before: Float64Array): Float64Array {
    this.passInward(distance, before);
    for (let slot = 0; slot < this.coreSize; slot++) {
      const way = distance[slot];
      distance[slot] = before[slot];
      this.core.reach(distance, slot, way);
    }
    this.core.finish(distance);
    this.passOutward(distance);
    return distance;
  }

  private passInward(distance: Float64Array, before: Float64Array): void {
    const { first, neighbour, length } = this.inward;
    for (let turn = 0, slot = distance.length - 1; slot >= this.coreSize; turn++, slot--) {
      const way = distance[slot];
      if (way === before[slot]) continue;
      for (let link = first[turn]; link < first[turn + 1]; link++) {
        distance[neighbour[link]] = lesser(distance[neighbour[link]], way + length[link]);
      }
    }
  }

  private passOutward(distance: Float64Array): void {
    const { first, neighbour, length } = this.inward;
    let link = neighbour.length - 1;
    for (let turn = first.length - 2, slot = this.coreSize; turn >= 0; turn--, slot++) {
      let way = distance[slot];
      for (const last = first[turn]; link >= last; link--) {
        way = lesser(way, distance[neighbour[link]] + length[link]);
      }
      distance[slot] = way;
    }
  }
}

/** Nodes of few links, no two of them neighbours, and those of the fewest first. */
function apartNodes({ first, neighbour }: Adjacency, mostLinks: number): number[] {
  const isBlocked = new Uint8Array(first.length - 1);
  const taken: number[] = [];
  for (let links = 1; links <= mostLinks; links++) {
    for (let node = 0; node < isBlocked.length; node++) {
      if (first[node + 1] - first[node] !== links || isBlocked[node]) continue;
      taken.push(node);
      for (let link = first[node]; link < first[node + 1]; link++) isBlocked[neighbour[link]] = 1;
    }
  }
  return taken;
}
