import { edgeLine, networkOf, usersOf } from "@tree/graph";
import type { Geometry, Tree, WeightedNetwork } from "@tree/graph";
import { NATIVE_VERSION } from "../readers/json/node-link.js";
import type { ReadingDetails } from "../reading.js";
import { demandFields } from "./node-fields.js";

/**
 * The native JSON file of a tree or a network, in pieces to be joined or streamed. `treeFromEdges` and
 * {@link readTree} take it, or with cycles `networkFromEdges` and {@link readNetwork}. O(nodes + edges).
 *
 * @param details - The labels and units to keep. A reading has them.
 * @category Write files
 */
export function* writeNativeJson(
  graph: Tree | WeightedNetwork,
  geometry?: Geometry,
  details: Pick<ReadingDetails, "labels" | "units"> = {},
): Generator<string> {
  const { labels, units } = details;
  const { ids, demand, followerShare } = usersOf(graph);
  const head = {
    format: "treeloc",
    version: NATIVE_VERSION,
    geographic: geometry?.geographic,
    crs: geometry?.crs,
    units: units?.length || units?.demand ? units : undefined,
  };
  yield `${JSON.stringify(head, undefined, 2).slice(0, -2)},\n  "nodes": [`;
  for (let node = 0; node < ids.count; node++) {
    const fields = {
      id: ids.idOf(node),
      label: labels?.[node] || undefined,
      ...demandFields(demand, node),
      followerShare: followerShare?.[node],
      x: geometry?.x[node],
      y: geometry?.y[node],
    };
    yield `${node > 0 ? "," : ""}\n    ${JSON.stringify(fields)}`;
  }

  yield '\n  ],\n  "edges": [';
  const { from, to, length } = networkOf(graph);
  for (let edge = 0; edge < from.length; edge++) {
    const fields = {
      from: ids.idOf(from[edge]),
      to: ids.idOf(to[edge]),
      length: length[edge],
      geometry: geometry && bentLine(edgeLine(graph, geometry, from[edge], to[edge])),
    };
    yield `${edge > 0 ? "," : ""}\n    ${JSON.stringify(fields)}`;
  }
  yield "\n  ]\n}\n";
}

/** A line as well-known text. A straight one needs none. */
function bentLine(line: readonly number[]): string | undefined {
  if (line.length <= 4) return undefined;
  return `LINESTRING (${line.map((value, i) => (i > 0 && i % 2 === 0 ? ", " : i > 0 ? " " : "") + String(value)).join("")})`;
}
