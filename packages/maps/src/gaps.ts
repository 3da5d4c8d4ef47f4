import { cutEdges, firstTwins, withoutTwins } from "./cut.js";
import type { Ground } from "./crs/ground.js";
import { groupBy, type LineNetwork } from "./line-network.js";
import { SegmentIndex, type Nearby } from "./segment-index.js";

const MOST_GAPS = 500_000;

/** A line's end, and a spot on another line that it does not quite reach. */
export interface Gap extends Nearby {
  readonly end: number;
}

/**
 * The gaps of at most a distance that are worth closing, the narrowest first. One is not if the
 * lines, with the narrower gaps closed, lead across it within twice that distance: a short stub
 * does not miss the line that it starts from.
 *
 * @returns Nothing if the distance is so great that the gaps are too many to list.
 */
export function findGaps(
  network: LineNetwork,
  ends: readonly number[],
  ground: Ground,
  distance: number,
): Gap[] | undefined {
  const twinOf = firstTwins(network);
  const index = new SegmentIndex(network, ground, withoutTwins(twinOf));
  const gaps: Gap[] = [];
  for (const end of ends) {
    for (const spot of index.allWithin(network.x[end], network.y[end], distance)) {
      const gap = gapTo(network, ground, { ...spot, end }, distance);
      if (gap && gaps.push(gap) > MOST_GAPS + 4 * ends.length) return undefined;
    }
  }
  gaps.sort((a, b) => a.distance - b.distance || a.end - b.end || a.x - b.x || a.y - b.y);
  if (gaps.length === 0) return gaps;

  const { network: cut, nodeOf } = cutEdges(network, twinOf, gaps);
  const ways = new ShortWays(cut, ground);
  return gaps.filter(({ end }, gap) => {
    if (ways.leads(end, nodeOf[gap], 2 * distance)) return false;
    ways.link(end, nodeOf[gap]);
    return true;
  });
}

/** An end of the other edge is taken before its side, which would leave a sliver. */
function gapTo(
  { x, y, from, to, shape }: LineNetwork,
  ground: Ground,
  side: Gap,
  within: number,
): Gap | undefined {
  const { edge, end } = side;
  const toEnds = [from[edge], to[edge]].flatMap((node, part): Gap[] => {
    const distance = ground.distance(x[end], y[end], x[node], y[node]);
    const vertex = part * (shape[edge].length - 4);
    return node === end || distance > within
      ? []
      : [{ end, edge, vertex, part, x: x[node], y: y[node], distance }];
  });
  if (toEnds.length > 0)
    return toEnds.sort((a, b) => a.distance - b.distance || a.x - b.x || a.y - b.y)[0];
  return from[edge] === end || to[edge] === end ? undefined : side;
}

/** Tells whether two nodes are near each other along the lines. It looks no farther than it must. */
class ShortWays {
  private readonly links = new Map<number, number[]>();
  private readonly ends: readonly number[];
  private readonly byNode: ReturnType<typeof groupBy>;
  private readonly lengths: readonly number[];

  constructor({ x, from, to, shape }: LineNetwork, ground: Ground) {
    this.ends = from.flatMap((node, edge) => [node, to[edge]]);
    this.byNode = groupBy(this.ends, x.length);
    this.lengths = shape.map((line) => ground.length(line));
  }

  link(a: number, b: number): void {
    for (const [node, other] of [
      [a, b],
      [b, a],
    ]) {
      if (!this.links.get(node)?.push(other)) this.links.set(node, [other]);
    }
  }

  leads(start: number, goal: number, within: number): boolean {
    const { first, members } = this.byNode;
    const reached = new Map([[start, 0]]);
    const pending = [start];
    const reach = (node: number, distance: number): void => {
      if (distance > within || distance >= (reached.get(node) ?? Infinity)) return;
      reached.set(node, distance);
      pending.push(node);
    };
    for (const node of pending) {
      if (reached.has(goal)) break;
      const distance = reached.get(node) ?? 0;
      for (const other of this.links.get(node) ?? []) reach(other, distance);
      for (const end of members.subarray(first[node], first[node + 1]))
        reach(this.ends[end ^ 1], distance + this.lengths[end >> 1]);
    }
    return reached.has(goal);
  }
}

/**
 * The narrowest gap from an end to a line of another component, if there are lines in several.
 * Any two components differ in some bit of their numbers, so each bit parts the map in two, and
 * only one side is searched from the other. O(n log n log components).
 */
export function narrowestGap(
  network: LineNetwork,
  ends: readonly number[],
  ground: Ground,
  componentOf: Int32Array,
): Gap | undefined {
  const edges = network.from.map((_, edge) => edge);
  const most = componentOf.reduce((a, b) => Math.max(a, b));
  let best: Gap | undefined;
  for (let bit = 1; bit <= most; bit *= 2) {
    for (const side of [0, bit]) {
      const own = edges.filter((edge) => (componentOf[network.from[edge]] & bit) === side);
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
