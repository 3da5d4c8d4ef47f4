import { linkNodes, nodesAsEdges, simpleEdges, type Adjacency } from "../paths/adjacency.js";
import type { Links } from "../units/directed-network.js";
import type { Watch } from "../watch.js";
import { Halving, type Ruler } from "./halving.js";
import { rulerOn } from "./ruler.js";

/** Two words of a bit set. */
const NEIGHBOURHOOD = 64;
/** Ordering streets takes about 20 searches through them. Around a hub it would never end. */
const MOST_SEARCHES = 48;
/** Some nodes get a network of their own if the whole is this large, and this many times as large. */
const LEAST_NODES_TO_THIN = 10_000;
const LEAST_THINNING = 4;

/** Tells about how far apart some nodes are, whatever the directions. It is set up at its first use. */
export function rulerAmong(network: Links, nodes: Int32Array): Ruler {
  let ruler: Ruler | undefined;
  return (members, corner) => {
    if (!ruler) {
      const { places, adjacency } = networkAmong(network, nodes);
      ruler = rulerOn(nodesAsEdges(places), adjacency);
    }
    return ruler(members, corner);
  };
}

/** Orders users so that neighbours share a word of a bit set, which is then often empty or full. */
export function inNeighbourhoods(network: Links, users: Int32Array, watch: Watch): Int32Array {
  if (users.length <= NEIGHBOURHOOD || watch.isOver()) return users;
  const { places, adjacency } = networkAmong(network, users);
  const work = { steps: 0 };
  const halving = new Halving(users.length, rulerOn(nodesAsEdges(places), adjacency, work));
  for (const region of halving.all) {
    if (work.steps > MOST_SEARCHES * adjacency.neighbour.length || watch.isOver()) break;
    if (region.members.length > NEIGHBOURHOOD) halving.halvesOf(region);
  }
  return halving.all[0].members.map((member) => users[member]);
}

/**
 * A network to measure some nodes on, and their places in it. Where they are few among many, each node
 * joins the cell of the one that is fewest edges away, and cells that touch are linked.
 */
function networkAmong(
  { ids: { count }, edges, forward, backward }: Links,
  nodes: Int32Array,
): { places: Int32Array; adjacency: Adjacency } {
  if (count < Math.max(LEAST_NODES_TO_THIN, LEAST_THINNING * nodes.length)) {
    return { places: nodes, adjacency: forward === backward ? forward : linkNodes(count, edges) };
  }
  const { first, neighbour } = forward;
  const cellOf = new Int32Array(count).fill(-1);
  const toCentre = new Float64Array(count);
  const queue = new Int32Array(count);
  let queued = 0;
  const places = nodes.map((node) => {
    if (cellOf[node] < 0) queue[(cellOf[node] = queued++)] = node;
    return cellOf[node];
  });
  const cellCount = queued;
  const borders = { from: [] as number[], to: [] as number[], length: [] as number[] };
  for (let head = 0; head < queued; head++) {
    const node = queue[head];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const next = neighbour[arc];
      if (cellOf[next] >= cellOf[node]) continue;
      const way = toCentre[node] + Math.min(forward.length[arc], backward.length[arc]);
      if (cellOf[next] < 0) {
        cellOf[next] = cellOf[node];
        toCentre[next] = way;
        queue[queued++] = next;
      } else {
        borders.from.push(cellOf[node]);
        borders.to.push(cellOf[next]);
        borders.length.push(way + toCentre[next]);
      }
    }
  }
  return { places, adjacency: linkNodes(cellCount, simpleEdges(cellCount, borders)) };
}
