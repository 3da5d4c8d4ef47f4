import type { Geometry, Tree } from "@tree/graph";
import { NATIVE_VERSION } from "../readers/node-link.js";
import { demandFields } from "./node-fields.js";

/**
 * The native JSON file of a tree, in pieces to be joined or streamed. `treeFromEdges` and
 * {@link readTree} both take it. O(n).
 */
export function* writeNativeJson(tree: Tree, geometry?: Geometry): Generator<string> {
  const { ids, parentOf, placeOf, places } = tree;
  const head = {
    format: "treeloc",
    version: NATIVE_VERSION,
    geographic: geometry?.geographic,
    crs: geometry?.crs,
  };
  yield `${JSON.stringify(head, undefined, 2).slice(0, -2)},\n  "nodes": [`;
  for (let node = 0; node < ids.count; node++) {
    const fields = {
      id: ids.idOf(node),
      ...demandFields(tree, node),
      followerShare: tree.followerShare?.[node],
      x: geometry?.x[node],
      y: geometry?.y[node],
    };
    yield `${node > 0 ? "," : ""}\n    ${JSON.stringify(fields)}`;
  }

  yield '\n  ],\n  "edges": [';
  for (let node = 0, written = 0; node < ids.count; node++) {
    const parent = parentOf[node];
    if (parent < 0) continue;
    const line = geometry?.lines?.get(node);
    const fields = {
      from: ids.idOf(parent),
      to: ids.idOf(node),
      length: tree.lengthUnit.fromUnits(
        places.depth[placeOf[node]] - places.depth[placeOf[parent]],
      ),
      geometry:
        line &&
        `LINESTRING (${line.map((value, i) => (i > 0 && i % 2 === 0 ? ", " : i > 0 ? " " : "") + String(value)).join("")})`,
    };
    yield `${written++ > 0 ? "," : ""}\n    ${JSON.stringify(fields)}`;
  }
  yield "\n  ]\n}\n";
}
