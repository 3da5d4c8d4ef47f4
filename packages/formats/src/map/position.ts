import type { Geometry } from "@tree/graph";
import { placesFromShapes } from "@tree/maps";
import type { Tables } from "../table/table.js";
import type { Draft } from "../network/draft.js";
import type { Loads } from "../network/load-table.js";

/** Each node's coordinates, and NaN where it has none. */
export interface Position extends Geometry {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Where the nodes are: by the network's file, by the table of nodes, or by the edges' shapes. */
export function positionOf(
  { ids, edges, values }: Draft,
  loads: Loads | undefined,
  { geographic, crs }: Tables,
): Position | undefined {
  const listed = values?.position ?? loads?.values.position;
  if (listed) {
    const [x, y] = [listed.x, listed.y].map((all) => all.subarray(0, ids.count));
    return { x, y, geographic: geographic ?? listed.geographic, crs };
  }
  if (edges.count === 0 || edges.shapes.size < edges.count) return undefined;
  return {
    ...placesFromShapes({ ids, from: edges.from, to: edges.to }, Array.from(edges.shapes.values())),
    geographic,
    crs,
  };
}
