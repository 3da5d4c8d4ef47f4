import { coordinatesOf, findNode } from "@tree/graph";
import type { Geometry, Network, Point, Tree } from "@tree/graph";
import { isTree } from "./kinds.js";
import type { WordOptions } from "./options.js";
import { streetFinder, type Streets } from "./streets.js";

/**
 * How a person finds a site.
 *
 * @category Draw
 */
export interface Place {
  /** Its label or a name that it has for an id, or else its streets, or else its id. */
  readonly name: string;
  /** "corner of High Street and Mill Lane", "High Street" or "near High Street". */
  readonly streets?: string | undefined;
  /** "lon -8.61099, lat 41.14961", or "x 724432, y 877801", if the input has any. */
  readonly coordinates?: string | undefined;
}

export interface Places {
  readonly place: (point: Point) => Place;
  /** A node's label, or else its id. */
  readonly shortName: (id: string) => string;
  /** The same, but empty for an id that reading made up, which tells a reader nothing. */
  readonly ownName: (id: string) => string;
  readonly streetsOf: (point: Point) => Streets | undefined;
}

/** Reading numbers a map's junctions and points, and the nameless nodes of any file. */
const MADE_UP_ON_MAP = /^[np]\d+$/;
/** Beside the name of a street, a number or a long code is no name. */
const CODE = /^\d+$|[\da-f]{9}/;
const MADE_UP = /^node~\d+~*$/;

export function placesFor(graph: Tree | Network, options: WordOptions): Places {
  const { labels, edgeNames, geometry, fromMap } = options;
  const network = options.network ?? (isTree(graph) ? undefined : graph);
  const nodeOf = (id: string): number => findNode(graph.ids, id);
  const label = (id: string): string => labels?.[nodeOf(id)] ?? "";
  const shortName = (id: string): string => label(id) || id;
  const isMadeUp = (id: string): boolean =>
    MADE_UP.test(id) ||
    Boolean(fromMap && MADE_UP_ON_MAP.test(id)) ||
    Boolean(edgeNames && CODE.test(id));
  const ownName = (id: string): string => label(id) || (isMadeUp(id) ? "" : id);

  const streetsOf = (point: Point): Streets | undefined => {
    if (!network || !edgeNames) return undefined;
    const { atNode, onEdge } = streetFinder(network, edgeNames);
    if ("node" in point) return atNode(nodeOf(point.node));
    return onEdge(nodeOf(point.from), nodeOf(point.to));
  };
  let decimals: number | undefined;
  const locate = (point: Point): string | undefined => {
    if (!geometry || ("schematic" in geometry && geometry.schematic)) return undefined;
    decimals ??= decimalsFor(geometry);
    const [x, y] = coordinatesOf(graph, geometry, point).map((value) => +value.toFixed(decimals));
    return geometry.geographic ? `lon ${x}, lat ${y}` : `x ${x}, y ${y}`;
  };
  return {
    shortName,
    streetsOf,
    ownName,
    place(point) {
      const found = streetsOf(point);
      const streets = found && streetsText(found);
      const name =
        "node" in point
          ? ownName(point.node) || (streets ?? point.node)
          : (streets ?? `${shortName(point.from)} – ${shortName(point.to)}`);
      return { name, streets, coordinates: locate(point) };
    },
  };
}

function streetsText({ names, isNear }: Streets): string {
  if (names.length > 1) return `corner of ${names.join(" and ")}`;
  return isNear ? `near ${names[0]}` : names[0];
}

/** "at the corner of A and B", "on A" or "near A". */
export function streetsPhrase(streets: Streets): string {
  const lead = streets.names.length > 1 ? "at the " : streets.isNear ? "" : "on ";
  return lead + streetsText(streets);
}

/** Four digits of the map's extent, and in degrees at least a metre. */
function decimalsFor({ x, y, geographic }: Geometry): number {
  let extent = 0;
  for (let node = 1; node < x.length; node++)
    extent = Math.max(extent, Math.abs(x[node] - x[0]), Math.abs(y[node] - y[0]));
  return Math.min(12, Math.max(geographic ? 5 : 0, 3 - Math.floor(Math.log10(extent))));
}
