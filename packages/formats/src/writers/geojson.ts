import { coordinatesOf, traceSegment } from "@tree/graph";
import type { Geometry, Point, Segment, Tree } from "@tree/graph";
import type { Allocation } from "./allocation.js";
import { demandFields } from "./node-fields.js";

/** What {@link writeGeoJson} shows. A result of the solver, with an `allocation` if wanted, is one. */
export interface GeoJsonAnswer {
  /** The leader's score. */
  readonly score: number;
  /** The leader's site. */
  readonly leader: Point;
  /** The follower's site, or `null` if it stays out. */
  readonly follower: Point | null;
  /** All optimal sites. */
  readonly optimal?: { readonly nodes: readonly string[]; readonly segments: readonly Segment[] };
  /** Who goes where. With this, each node becomes a feature. */
  readonly allocation?: Allocation;
}

/**
 * An answer as GeoJSON for a GIS, in pieces to be joined or streamed. Each feature's `role` is
 * `leader`, `follower`, `optimal` or `user`. The coordinates are in the input's system. O(n).
 */
export function* writeGeoJson(
  tree: Tree,
  geometry: Geometry,
  answer: GeoJsonAnswer,
): Generator<string> {
  const { crs, geographic } = geometry;
  const system =
    crs !== undefined && !geographic
      ? `"crs":${JSON.stringify({ type: "name", properties: { name: crs } })},`
      : "";
  yield `{"type":"FeatureCollection",${system}"features":[`;
  let separator = "";
  for (const feature of featuresOf(tree, geometry, answer)) {
    yield `${separator}\n${JSON.stringify({ type: "Feature", ...feature })}`;
    separator = ",";
  }
  yield "\n]}\n";
}

function* featuresOf(tree: Tree, geometry: Geometry, answer: GeoJsonAnswer): Generator<object> {
  const { score, leader, follower, optimal, allocation } = answer;
  const at = (role: string, point: Point, more: object): object => ({
    properties: { role, ...point, ...more },
    geometry: { type: "Point", coordinates: coordinatesOf(tree, geometry, point) },
  });
  yield at("leader", leader, { score });
  if (follower) yield at("follower", follower, { score });
  for (const node of optimal?.nodes ?? []) yield at("optimal", { node }, { score });
  for (const segment of optimal?.segments ?? []) {
    const { from, to, start, end } = segment;
    yield start === end
      ? at("optimal", { from, to, offset: start }, { score })
      : {
          properties: { role: "optimal", ...segment, score },
          geometry: { type: "LineString", coordinates: traceSegment(tree, geometry, segment) },
        };
  }
  for (let node = 0; allocation && node < tree.ids.count; node++) {
    yield at(
      "user",
      { node: tree.ids.idOf(node) },
      {
        ...demandFields(tree, node),
        distanceToLeader: allocation.distanceToLeader(node),
        distanceToFollower: allocation.distanceToFollower(node),
        choice: allocation.choiceOf(node),
      },
    );
  }
}
