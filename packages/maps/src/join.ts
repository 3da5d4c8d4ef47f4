import { findComponents } from "@tree/graph";
import { cutEdges, firstTwins } from "./cut.js";
import type { Gap } from "./gaps.js";
import type { LineNetwork } from "./line-network.js";

/** A network without its gaps, whose nodes are again numbered from west to east. */
export interface Joined {
  readonly network: LineNetwork;
  /** What became of each node. */
  readonly nodeOf: Int32Array;
}

/** Closes gaps, by moving each line's end onto the spot that it misses. O(n log n). */
export function closeGaps(open: LineNetwork, gaps: readonly Gap[]): Joined {
  const { network, nodeOf: targets } = cutEdges(open, firstTwins(open), gaps);
  const count = network.x.length;
  const { componentOf: groupOf, count: groups } = findComponents({
    ids: { count, idOf: String, indexOf: Number },
    from: gaps.map(({ end }) => end),
    to: targets,
    length: [],
  });

  // The nodes that become one stand where the narrowest of their gaps leads.
  const standIn = new Int32Array(groups);
  groupOf.forEach((group, node) => (standIn[group] = node));
  for (const target of targets.toReversed()) standIn[groupOf[target]] = target;
  const order = standIn.sort((a, b) => network.x[a] - network.x[b] || network.y[a] - network.y[b]);
  const rankOf = new Int32Array(groups);
  order.forEach((node, rank) => (rankOf[groupOf[node]] = rank));

  const nodeOf = groupOf.map((group) => rankOf[group]);
  const [x, y] = [network.x, network.y].map((all) => Array.from(order, (node) => all[node]));
  const [from, to] = [network.from, network.to].map((ends) => ends.map((node) => nodeOf[node]));
  const shape = network.shape.map((line, edge) =>
    [x[from[edge]], y[from[edge]]].concat(line.slice(2, -2), x[to[edge]], y[to[edge]]),
  );
  return { network: { x, y, from, to, shape, origin: network.origin }, nodeOf };
}
