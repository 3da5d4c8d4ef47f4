import { findComponents } from "@tree/graph";
import type { Ground } from "./crs/ground.js";
import { Cuts } from "./cuts.js";
import { addGaps, type Gap } from "./gaps.js";
import type { SplitLines } from "./split.js";

/**
 * Closes gaps, by moving each line's end onto the spot that it misses. The nodes are numbered from
 * west to east again. O(vertices + n log n) for n nodes.
 *
 * @category Points and maps
 */
export function closeGaps(open: SplitLines, ground: Ground, gaps: readonly Gap[]): SplitLines {
  const cuts = new Cuts(open);
  const targets = addGaps(cuts, gaps);
  const network = cuts.apply(ground);
  const { componentOf: groupOf, count: groups } = findComponents({
    ids: { count: network.x.length, idOf: String, indexOf: Number },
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

  const [x, y] = [network.x, network.y].map((all) =>
    new Float64Array(groups).map((_, rank) => all[order[rank]]),
  );
  const [from, to, ends] = [network.from, network.to, open.ends].map((nodes) =>
    nodes.map((node) => rankOf[groupOf[node]]),
  );
  const { shapes } = network;
  const move = (vertex: number, node: number): void => {
    shapes.xy[2 * vertex] = x[node];
    shapes.xy[2 * vertex + 1] = y[node];
  };
  from.forEach((start, edge) => {
    move(shapes.start[edge], start);
    move(shapes.start[edge + 1] - 1, to[edge]);
  });
  return { x, y, from, to, shapes, ends, origin: network.origin.map((edge) => open.origin[edge]) };
}
