import { coordinatesOf, findNode, traceSegment } from "@tree/graph";
import type { Geometry, Point, Segment, Tree, WeightedNetwork } from "@tree/graph";
import type { Allocation } from "./allocation.js";
import { cutAtAntimeridian } from "./antimeridian.js";
import { featureCollection } from "./feature-collection.js";
import { userFeatures, writePlanGeoJson, type GeoJsonPlan } from "./plan-geojson.js";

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
  /** Leaves out the nodes that have no demand. */
  readonly demandOnly?: boolean | undefined;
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
 * An answer as GeoJSON for a GIS, in pieces to be joined or streamed. Each feature's `role` is
 * `leader`, `follower`, `yours`, `theirs`, `closed`, `optimal` or `user`. In a plan, each site tells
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
  yield* "sites" in answer
    ? writePlanGeoJson(graph, { users: geometry, sites: geometry }, answer)
    : featureCollection(featuresOf(graph, geometry, answer), geometry, answer.credit);
}

function* featuresOf(
  graph: Tree | WeightedNetwork,
  geometry: Geometry,
  answer: GeoJsonAnswer,
): Generator<object> {
  const { score, bound, leader, follower, optimal, labels } = answer;
  const at = (role: string, point: Point, more?: object): object => {
    const label = "node" in point ? labels?.[findNode(graph.ids, point.node)] : undefined;
    return {
      properties: { role, ...point, ...more, label: label || undefined },
      geometry: { type: "Point", coordinates: coordinatesOf(graph, geometry, point) },
    };
  };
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
  yield* userFeatures(graph, geometry, answer);
}

function lineOf(line: readonly [number, number][], { geographic }: Geometry): object {
  const parts = geographic ? cutAtAntimeridian(line) : [line];
  return parts.length > 1
    ? { type: "MultiLineString", coordinates: parts }
    : { type: "LineString", coordinates: parts[0] };
}
