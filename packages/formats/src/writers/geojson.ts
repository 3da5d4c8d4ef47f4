import { coordinatesOf, findNode, traceSegment, usersOf } from "@tree/graph";
import type { Geometry, Point, Segment, Tree, WeightedNetwork } from "@tree/graph";
import { choiceColumns, type Allocation, type ServedSite } from "./allocation.js";
import { cutAtAntimeridian } from "./antimeridian.js";

/**
 * What {@link writeGeoJson} shows. A solver's result, with an `allocation` and `labels` if wanted, is one.
 *
 * @category Write files
 */
export interface GeoJsonAnswer {
  /** The leader's score. */
  readonly score: number;
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it builds none. */
  readonly follower: Point | null;
  /** No site scores less than this. It is below the score if the search was stopped. */
  readonly bound?: number | undefined;
  /** All optimal sites. */
  readonly optimal?: { readonly nodes: readonly string[]; readonly segments: readonly Segment[] };
  /** Who goes where. With this, each node becomes a feature. */
  readonly allocation?: Allocation | undefined;
  /** The name of each node by its number, or an empty text. A reading has them. */
  readonly labels?: readonly string[] | undefined;
  /** The ids of the leader's existing sites. */
  readonly yours?: readonly string[] | undefined;
  /** The ids of the follower's existing sites. */
  readonly theirs?: readonly string[] | undefined;
  /** Whom the data is from. It becomes the collection's member `credit`. */
  readonly credit?: string | undefined;
}

/**
 * What {@link writeGeoJson} shows of a plan of several sites.
 *
 * @category Write files
 */
export interface GeoJsonPlan extends Pick<
  GeoJsonAnswer,
  "score" | "bound" | "allocation" | "labels" | "credit"
> {
  /** All sites, new and existing. */
  readonly sites: readonly ServedSite[];
}

/** GeoJSON's own system, by a name or as well-known text. It needs no mention. */
const WGS_84 = /^\s*GEOGCR?S\["(GCS_)?WGS[ _](19)?84"|^[^[]*(CRS:?84|\b4326)$/i;

/**
 * An answer as GeoJSON for a GIS, in pieces to be joined or streamed. Each feature's `role` is
 * `leader`, `follower`, `yours`, `theirs`, `optimal` or `user`. In a plan, each site tells
 * what it serves, and each user which site it goes to. The coordinates are in the input's
 * system, which `crs` names unless it is WGS 84. O(nodes + edges).
 *
 * @category Write files
 */
export function* writeGeoJson(
  graph: Tree | WeightedNetwork,
  geometry: Geometry,
  answer: GeoJsonAnswer | GeoJsonPlan,
): Generator<string> {
  const { crs, geographic } = geometry;
  // GDAL takes a shapefile's well-known text in the place of a name.
  const system =
    crs === undefined || (geographic && WGS_84.test(crs))
      ? ""
      : `"crs":${JSON.stringify({ type: "name", properties: { name: crs } })},`;
  const credit = answer.credit ? `"credit":${JSON.stringify(answer.credit)},` : "";
  yield `{"type":"FeatureCollection",${system}${credit}"features":[`;
  let separator = "";
  for (const feature of featuresOf(graph, geometry, answer)) {
    yield `${separator}\n${JSON.stringify({ type: "Feature", ...feature })}`;
    separator = ",";
  }
  yield "\n]}\n";
}

function* featuresOf(
  graph: Tree | WeightedNetwork,
  geometry: Geometry,
  answer: GeoJsonAnswer | GeoJsonPlan,
): Generator<object> {
  const { score, bound, allocation, labels } = answer;
  const { ids, demand } = usersOf(graph);
  const at = (role: string, point: Point, more?: object): object => {
    const label = "node" in point ? labels?.[findNode(ids, point.node)] : undefined;
    return {
      properties: { role, ...point, ...more, label: label || undefined },
      geometry: { type: "Point", coordinates: coordinatesOf(graph, geometry, point) },
    };
  };
  const sites = "sites" in answer ? answer.sites : undefined;
  for (const { node, side, isNew, served, fromOwnSites, place } of sites ?? []) {
    const role = isNew ? side : side === "leader" ? "yours" : "theirs";
    const scores = isNew && { fromOwnSites, score, bound: side === "leader" ? bound : undefined };
    yield at(role, { node }, { place, served, ...scores });
  }
  if (!("sites" in answer)) {
    const { leader, follower, optimal } = answer;
    yield at("leader", leader, { score, bound });
    if (follower) yield at("follower", follower, { score });
    for (const role of ["yours", "theirs"] as const)
      for (const node of new Set(answer[role])) yield at(role, { node });
    for (const node of optimal?.nodes ?? []) yield at("optimal", { node }, { score });
    for (const segment of optimal?.segments ?? []) {
      const { from, to, start, end } = segment;
      yield start === end
        ? at("optimal", { from, to, offset: start }, { score })
        : {
            properties: { role: "optimal", ...segment, score },
            geometry: lineOf(traceSegment(graph, geometry, segment), geometry),
          };
    }
  }
  if (!allocation) return;
  const columns = choiceColumns(demand, allocation, sites);
  for (let node = 0; node < ids.count; node++) {
    const cells = columns.map(([name, cellOf]) => [name, cellOf(node)] as const);
    yield at("user", { node: ids.idOf(node) }, Object.fromEntries(cells));
  }
}

function lineOf(line: readonly [number, number][], { geographic }: Geometry): object {
  const parts = geographic ? cutAtAntimeridian(line) : [line];
  return parts.length > 1
    ? { type: "MultiLineString", coordinates: parts }
    : { type: "LineString", coordinates: parts[0] };
}
