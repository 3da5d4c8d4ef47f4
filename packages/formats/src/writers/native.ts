import { edgeLine, networkOf, usersOf } from "@tree/graph";
import type { Geometry, Tree, WeightedNetwork } from "@tree/graph";
import { NATIVE_VERSION } from "../readers/json/node-link.js";
import type { ReadingDetails } from "../reading.js";
import { demandFields } from "./node-fields.js";

/**
 * The native JSON file of a tree or a network, in pieces to be joined or streamed. `treeFromEdges` and
 * {@link readTree} take it, or with cycles `networkFromEdges` and {@link readNetwork}. O(nodes + edges).
 *
 * An edge with directions runs the shorter way, and has `oneWay` or `reverseLength`. A tree has no
 * directions, so give a reading's `network` to keep them.
 *
 * @param details - What else to keep. A reading has it. `edgeNames` and `noStopping` count only for a network.
 * @category Write files
 */
export function* writeNativeJson(
  graph: Tree | WeightedNetwork,
  geometry?: Geometry,
  details: Pick<ReadingDetails, "labels" | "units" | "credit" | "edgeNames" | "noStopping"> = {},
): Generator<string> {
  const { labels, units, credit } = details;
  const { edgeNames: names, noStopping } = "from" in graph ? details : {};
  const { ids, demand, followerShare } = usersOf(graph);
  const head = {
    format: "treeloc",
    version: NATIVE_VERSION,
    geographic: geometry?.geographic,
    crs: geometry?.crs,
    units: units?.length || units?.demand ? units : undefined,
    credit,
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
  const { from, to, length, reverseLength = length } = networkOf(graph);
  for (let edge = 0; edge < from.length; edge++) {
    const isTurned = reverseLength[edge] < length[edge];
    const [start, end] = isTurned ? [to[edge], from[edge]] : [from[edge], to[edge]];
    const back = Math.max(length[edge], reverseLength[edge]);
    const fields = {
      from: ids.idOf(start),
      to: ids.idOf(end),
      length: Math.min(length[edge], reverseLength[edge]),
      oneWay: back === Infinity || undefined,
      reverseLength: back < Infinity && length[edge] !== reverseLength[edge] ? back : undefined,
      noStopping: noStopping?.[edge] === 1 || undefined,
      name: names?.[edge] || undefined,
      geometry: geometry && bentLine(edgeLine(graph, geometry, start, end)),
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
