import { locatePoint, type EdgePosition, type Point, type Unit } from "@tree/graph";
import { lengthBetween, type Edges } from "./adjacency.js";
import { GRAIN, type ExactNetwork } from "./exact-network.js";

/** A point as the searches see it. */
export type Site = EdgePosition;

/** An edge in one direction, or a node as an edge of no length. */
export type Edge = Omit<Site, "offset">;

export function edgeAt({ from, to, length }: Edges, index: number): Edge {
  return { from: from[index], to: to[index], length: length[index] };
}

export function siteOn({ from, to, length }: Edge, offset: number): Site {
  return { from, to, length, offset };
}

export function siteAtNode(node: number): Site {
  return { from: node, to: node, length: 0, offset: 0 };
}

/** The node that a site is on, or -1 if it is inside its edge. */
export function nodeUnder({ from, to, length, offset }: Site): number {
  if (offset === 0) return from;
  return offset === length ? to : -1;
}

export function isSameSite(a: Site, b: Site): boolean {
  return a.from === b.from && a.to === b.to && a.offset === b.offset;
}

export function siteOf(network: ExactNetwork, point: Point): Site {
  const { adjacency } = network.dijkstra;
  return locatePoint(network, point, (from, to) => lengthBetween(adjacency, from, to), GRAIN / 2);
}

export function pointOf({ ids, lengthUnit }: ExactNetwork, site: Site): Point {
  const node = nodeUnder(site);
  if (node >= 0) return { node: ids.idOf(node) };
  const offset = lengthUnit.fromUnits(site.offset);
  return { from: ids.idOf(site.from), to: ids.idOf(site.to), offset };
}

/** Each node's distance to the nearest of some nodes and a site. */
export function distancesFrom(
  { ids, dijkstra }: ExactNetwork,
  site: Site | null,
  nodes: Iterable<number> = [],
): Float64Array {
  const distance = new Float64Array(ids.count).fill(Infinity);
  if (site) {
    dijkstra.reach(distance, site.from, site.offset);
    dijkstra.reach(distance, site.to, site.length - site.offset);
  }
  for (const node of nodes) dijkstra.reach(distance, node, 0);
  return dijkstra.finish(distance);
}

/**
 * The offset rounded up ever more finely, down to the offset itself. Halves, quarters and eighths come
 * before tenths: they stay exact in the floating point of a caller who checks the result.
 */
export function roundedUp(offset: number, lengthUnit: Unit): number[] {
  const one = lengthUnit.toUnits(1);
  const steps: number[] = [];
  for (let step = 1e15; step >= 1; step /= 10) {
    steps.push(step);
    if (step === one && step % 8 === 0) steps.push(step / 2, step / 4, step / 8);
  }
  return steps.map((step) => offset + ((step - (offset % step)) % step));
}
