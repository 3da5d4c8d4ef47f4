import type { Report } from "../../report.js";
import { cellOf, isList, type Fields } from "../../table/records.js";
import { counted } from "../../words.js";
import { listAt } from "./rows.js";

/** The edges of networkx's adjacency data, and where in the file each stands. */
export function adjacentEdges(
  name: string,
  { adjacency, directed }: Fields,
  nodes: readonly Fields[],
  report: Report,
): { edges: Fields[]; pathOf: (edge: number) => string } {
  if (!isList(adjacency) || adjacency.length !== nodes.length) {
    throw report.fatal(
      "invalid-input",
      name,
      `"adjacency" does not have one list for each of the ${counted(nodes.length, "node")}. Write the file again.`,
    );
  }
  const edges: Fields[] = [];
  const places: number[] = [];
  // Without directions, an edge is listed at both of its ends.
  const awaited = new Set<string>();
  nodes.forEach(({ id: source }, node) => {
    listAt(name, `adjacency[${node}]`, adjacency[node], report).forEach((neighbour, place) => {
      const { id: target, ...fields } = neighbour;
      const cells = Object.entries(fields).map(([key, value]) => [key, cellOf(value)]);
      const keyOf = (from: unknown, to: unknown): string =>
        JSON.stringify([cellOf(from), cellOf(to), cells]);
      if (awaited.delete(keyOf(source, target))) return;
      if (directed !== true) awaited.add(keyOf(target, source));
      edges.push({ ...fields, source, target });
      places.push(node, place);
    });
  });
  return { edges, pathOf: (edge) => `adjacency[${places[2 * edge]}][${places[2 * edge + 1]}]` };
}
