import type { Network } from "@tree/graph";

/** A drawing needs short ways, not the shortest. This keeps the search linear on any network. */
const MOST_CORRECTIONS = 16;
const OUTPOSTS = 5;

/**
 * The edges of a spanning tree of short ways from the middle of a connected network. Laid out in
 * wedges, it leaves the other edges to run across like the threads of a web. O(nodes + edges).
 */
export function radialTree(network: Network): Int32Array {
  const waysFrom = searcherOf(network);
  // The middle is the node nearest to a few outposts, each the farthest from those before it.
  const toOutposts = waysFrom(0).distance;
  const centrality = new Float64Array(network.ids.count);
  for (let round = 0; round < OUTPOSTS; round++) {
    waysFrom(indexOfMost(toOutposts)).distance.forEach((distance, node) => {
      toOutposts[node] = round === 0 ? distance : Math.min(toOutposts[node], distance);
      centrality[node] -= distance ** 2;
    });
  }
  return waysFrom(indexOfMost(centrality)).edgeTo.filter((edge) => edge >= 0);
}

function indexOfMost(values: Float64Array): number {
  return values.reduce((most, value, index) => (value > values[most] ? index : most), 0);
}

/** A breadth-first search that visits a node again when it finds a shorter way to it. */
function searcherOf({
  ids: { count },
  from,
  to,
  length,
}: Network): (source: number) => { distance: Float64Array; edgeTo: Int32Array } {
  // Each edge is two links, one from either end. A node's links are chained through `next`.
  const first = new Int32Array(count).fill(-1);
  const next = new Int32Array(2 * from.length);
  for (let link = 0; link < next.length; link++) {
    const node = (link & 1 ? to : from)[link >> 1];
    next[link] = first[node];
    first[node] = link;
  }

  return (source) => {
    const distance = new Float64Array(count).fill(Infinity);
    const edgeTo = new Int32Array(count).fill(-1);
    const visits = new Uint8Array(count);
    const isWaiting = new Uint8Array(count);
    const queue = new Int32Array(count);
    distance[(queue[0] = source)] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head % count];
      isWaiting[node] = 0;
      visits[node]++;
      for (let link = first[node]; link >= 0; link = next[link]) {
        const other = (link & 1 ? from : to)[link >> 1];
        const way = distance[node] + length[link >> 1];
        if (way >= distance[other] || visits[other] > MOST_CORRECTIONS) continue;
        distance[other] = way;
        edgeTo[other] = link >> 1;
        if (!isWaiting[other]) queue[tail++ % count] = other;
        isWaiting[other] = 1;
      }
    }
    return { distance, edgeTo };
  };
}
