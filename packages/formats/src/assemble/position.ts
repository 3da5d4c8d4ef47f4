import type { Wording } from "@tree/graph";
import type { DrawnTables } from "../map/drawn-tables.js";
import type { Draft } from "../network/draft.js";
import type { Position } from "../network/geometry.js";
import type { Loads } from "../network/load-table.js";
import { say } from "../remedies.js";
import type { Report } from "../report.js";
import { quote } from "../words.js";
import { loadMaps } from "./load-maps.js";

/** Where the nodes are: by the map, by the network's file, by the table of nodes, or by the edges' shapes. */
export async function positionOf(
  { ids, edges, values }: Draft,
  loads: Loads | undefined,
  { geographic, crs, drawing }: DrawnTables,
): Promise<Position | undefined> {
  if (drawing?.nodes) return { ...drawing.nodes, geographic, crs };
  const listed = values?.position ?? loads?.values.position;
  if (listed) {
    const [x, y] = [listed.x, listed.y].map((all) => all.subarray(0, ids.count));
    const position = { x, y, geographic: geographic ?? listed.geographic, crs };
    return crs === undefined || drawing ? position : (await loadMaps()).withGround(position, crs);
  }
  if (edges.count === 0 || edges.shapes.size < edges.count) return undefined;
  return { ...(await loadMaps()).placesFromShapes(ids.count, edges), geographic, crs };
}

/** The position, if it has every node and there are edges between them. Else the reading ends here. */
export function requirePosition(
  { ids, edges }: Draft,
  position: Position | undefined,
  task: Wording,
  report: Report,
): Position {
  if (report.hasProblems) throw report.toError();
  const unplaced = position?.x.findIndex((x, node) => !Number.isFinite(x + position.y[node])) ?? 0;
  if (position && unplaced < 0 && edges.count > 0) return position;
  const lack = edges.count === 0 ? "there are no edges" : `${quote(ids.idOf(unplaced))} has none`;
  throw report.fatal(
    "invalid-input",
    edges.table.name,
    say`edges between nodes with coordinates are needed ${task}, but ${lack}. Give every node x and y, or lon and lat.`,
  );
}
