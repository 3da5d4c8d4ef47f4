import { EdgeList, linkNodes, simpleEdges, type Adjacency, type Edges } from "./adjacency.js";
import { FAR } from "./whole-numbers.js";

/** Looking for detours through a node of more links than this would take too long. */
const HUB_LINKS = 64;

/**
 * The network without some nodes, no two of them neighbours, and with the same distances.
 *
 * @param newNumber - What each node is called afterwards, and -1 for those that are taken out.
 */
export function bypassNodes(
  adjacency: Adjacency,
  taken: readonly number[],
  newNumber: Int32Array,
): Adjacency {
  const count = newNumber.length - taken.length;
  const edges = simpleEdges(count, withShortcuts(adjacency, taken, newNumber));
  return linkNodes(count, withoutDetours(linkNodes(count, edges)));
}

/** The edges between the nodes that stay, and one for each way through a node that is taken out. */
function withShortcuts(
  { first, neighbour, length }: Adjacency,
  taken: readonly number[],
  newNumber: Int32Array,
): Edges {
  const pairs = taken.reduce((sum, node) => sum + (first[node + 1] - first[node]) ** 2, 0);
  const edges = new EdgeList((neighbour.length + pairs) >> 1);
  for (let node = 0; node < newNumber.length; node++) {
    for (let link = first[node]; link < first[node + 1]; link++) {
      const next = newNumber[neighbour[link]];
      if (newNumber[node] >= 0) {
        if (next > newNumber[node]) edges.add(newNumber[node], next, length[link]);
        continue;
      }
      for (let other = first[node]; other < link; other++) {
        edges.add(newNumber[neighbour[other]], next, Math.min(FAR, length[other] + length[link]));
      }
    }
  }
  return edges.finish();
}

/** Drops each edge for which two shorter ones are as good. Many shortcuts are of that kind. */
function withoutDetours({ first, neighbour, length }: Adjacency): Edges {
  const kept = new EdgeList(neighbour.length >> 1);
  const direct = new Float64Array(first.length - 1).fill(-1);
  for (let node = 0; node < direct.length; node++) {
    const end = first[node + 1];
    for (let link = first[node]; link < end; link++) direct[neighbour[link]] = length[link];
    for (let link = first[node]; link < end; link++) {
      const middle = neighbour[link];
      if (length[link] === 0 || first[middle + 1] - first[middle] > HUB_LINKS) continue;
      for (let onward = first[middle]; onward < first[middle + 1]; onward++) {
        const isAsGood = length[link] + length[onward] <= direct[neighbour[onward]];
        if (isAsGood && length[onward] > 0) direct[neighbour[onward]] = -1;
      }
    }
    for (let link = first[node]; link < end; link++) {
      const other = neighbour[link];
      if (other > node && direct[other] >= 0) kept.add(node, other, length[link]);
      direct[other] = -1;
    }
  }
  return kept.finish();
}
