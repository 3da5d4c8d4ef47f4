import {
  AS_GIVEN,
  GRAIN,
  lengthBetween,
  type Edges,
  type ExactNetwork,
} from "@tree/distances/internal";
import { locatePoint, type EdgePosition, type Point, type Unit } from "@tree/graph";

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

/** An edge that is longer than the extent is cut down to that, at the end that is far from the point. */
export function siteOf(network: ExactNetwork, point: Point): Site {
  const { ids, lengthUnit, extent, givenLength } = network;
  const { adjacency } = network.dijkstra;
  const given = locatePoint({ ids, lengthUnit: AS_GIVEN }, point, givenLength, Infinity);
  const isLong = given.length > 0 && lengthBetween(adjacency, given.from, given.to) > extent;
  if (!isLong) {
    return locatePoint(network, point, (from, to) => lengthBetween(adjacency, from, to), GRAIN / 2);
  }
  const { from, to, offset } = fromNearerEnd(
    locatePoint({ ids, lengthUnit: AS_GIVEN }, point, givenLength),
  );
  return { from, to, length: extent, offset: lengthUnit.toUnits(offset) };
}

/** The same site, measured from the other end. */
export function turned({ from, to, length, offset }: Site): Site {
  return { from: to, to: from, length, offset: length - offset };
}

function fromNearerEnd(site: Site): Site {
  return 2 * site.offset > site.length ? turned(site) : site;
}

/** Undoes the cut of {@link siteOf}. */
function onWholeEdge({ dijkstra, extent }: ExactNetwork, site: Site): Site {
  if (site.length !== extent) return site;
  const length = lengthBetween(dijkstra.adjacency, site.from, site.to);
  return length > extent ? { ...fromNearerEnd(site), length } : site;
}

export function pointOf(network: ExactNetwork, site: Site): Point {
  const { ids, lengthUnit } = network;
  const node = nodeUnder(site);
  if (node >= 0) return { node: ids.idOf(node) };
  const { from, to, offset } = onWholeEdge(network, site);
  return { from: ids.idOf(from), to: ids.idOf(to), offset: lengthUnit.fromUnits(offset) };
}

/** Each node's distance to the nearest of some nodes and a site. */
export function distancesFrom(
  network: ExactNetwork,
  site: Site | null,
  nodes: Iterable<number> = [],
): Float64Array {
  const { ids, dijkstra } = network;
  const distance = new Float64Array(ids.count).fill(Infinity);
  if (site) {
    const { from, to, length, offset } = onWholeEdge(network, site);
    dijkstra.reach(distance, from, offset);
    dijkstra.reach(distance, to, length - offset);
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
