import type { Ground } from "./crs/ground.js";
import { Cuts } from "./cuts.js";
import { indexesWhere } from "./grouping.js";
import { SegmentIndex } from "./segment-index.js";
import { ShortWays } from "./short-ways.js";
import type { SplitLines } from "./split.js";

const MOST_GAPS = 500_000;

/**
 * A line's end, and a spot on another line that it does not quite reach.
 *
 * @category Points and maps
 */
export interface Gap {
  /** The node at which the line ends. */
  readonly end: number;
  /** How wide the gap is on the ground. */
  readonly distance: number;
  /** The edge that the spot lies on. */
  readonly edge: number;
  /** The vertex before the spot, by its number among those of all shapes. */
  readonly vertex: number;
  /** How far the spot lies toward the next vertex, from 0 to 1. */
  readonly part: number;
  /** The spot's easting or longitude. */
  readonly x: number;
  /** The spot's northing or latitude. */
  readonly y: number;
}

/**
 * The gaps of at most a distance that are worth closing, the narrowest first. One is not if the
 * lines, with the narrower gaps closed, lead across it within twice that distance: a short stub
 * does not miss the line that it starts from. No gap leads to another level. O(v log v) for v
 * vertices, as a rule.
 *
 * @param ends - The nodes to look from. By default they are all at which a line ends.
 * @returns Nothing if the distance is so great that the gaps are too many to list.
 * @category Points and maps
 */
export function findGaps(
  network: SplitLines,
  ground: Ground,
  distance: number,
  ends: Int32Array = network.ends,
): Gap[] | undefined {
  if (ends.length === 0) return [];
  const cuts = new Cuts(network);
  const edges = indexesWhere(network.from.length, (edge) => cuts.twinOf[edge] === edge);
  const index = new SegmentIndex(network, ground, edges);
  const gaps: Gap[] = [];
  for (const end of ends) {
    for (const spot of index.allWithin(network.x[end], network.y[end], distance)) {
      const gap = gapTo(network, ground, { ...spot, end }, distance);
      if (gap && gaps.push(gap) > MOST_GAPS + 4 * ends.length) return undefined;
    }
  }
  gaps.sort((a, b) => a.distance - b.distance || a.end - b.end || a.x - b.x || a.y - b.y);
  if (gaps.length === 0) return gaps;

  const nodeOf = addGaps(cuts, gaps);
  const ways = new ShortWays(cuts.apply(ground), ground);
  return gaps.filter(({ end }, gap) => {
    if (ways.leads(end, nodeOf[gap], 2 * distance)) return false;
    ways.link(end, nodeOf[gap]);
    return true;
  });
}

/** Puts a node where each gap leads to. */
export function addGaps(cuts: Cuts, gaps: readonly Gap[]): Int32Array {
  return cuts.add(gaps.length, (put) => {
    gaps.forEach((gap, index) => {
      put(index, gap);
    });
  });
}

/** An end of the other edge is taken before its side, which would leave a sliver. */
function gapTo(
  { x, y, from, to, shapes: { xy, start }, level }: SplitLines,
  ground: Ground,
  side: Gap,
  within: number,
): Gap | undefined {
  const { edge, end } = side;
  const isLevel = (node: number): boolean => level?.[node] === level?.[end];
  const toEnds = [from[edge], to[edge]].flatMap((node, part): Gap[] => {
    const distance = ground.distance(x[end], y[end], x[node], y[node]);
    const vertex = part === 0 ? start[edge] : start[edge + 1] - 2;
    const at = 2 * (vertex + part);
    return node === end || distance > within || !isLevel(node)
      ? []
      : [{ end, edge, vertex, part, x: xy[at], y: xy[at + 1], distance }];
  });
  if (toEnds.length > 0)
    return toEnds.sort((a, b) => a.distance - b.distance || a.x - b.x || a.y - b.y)[0];
  return [from[edge], to[edge]].every((node) => node !== end && isLevel(node)) ? side : undefined;
}

/**
 * The narrowest gap from an end to a line of another component, if there are lines in several.
 * Any two components differ in some bit of their numbers, so each bit parts the map in two, and
 * only one side is searched from the other. O(v log v log components) for v vertices.
 *
 * @param componentOf - Each node's component, numbered from 0.
 * @category Points and maps
 */
export function narrowestGap(
  network: SplitLines,
  ground: Ground,
  componentOf: Int32Array,
): Gap | undefined {
  const { from, ends } = network;
  const most = componentOf.reduce((a, b) => Math.max(a, b));
  let best: Gap | undefined;
  for (let bit = 1; bit <= most; bit *= 2) {
    for (const side of [0, bit]) {
      const own = indexesWhere(from.length, (edge) => (componentOf[from[edge]] & bit) === side);
      if (own.length === 0) continue;
      const index = new SegmentIndex(network, ground, own);
      for (const end of ends) {
        if ((componentOf[end] & bit) === side) continue;
        const spot = index.nearest(network.x[end], network.y[end], best?.distance);
        if (spot && (!best || spot.distance < best.distance || end < best.end))
          best = { ...spot, end };
      }
    }
  }
  return best;
}
