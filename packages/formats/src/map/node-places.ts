import type { DraftEdges } from "../network/draft-edges.js";

/**
 * Where the nodes are, if only the edges have shapes. A line may have been drawn against the order
 * of its ends, so each is turned the way that agrees best with the other lines at its two nodes.
 */
export function placesFromShapes(
  nodeCount: number,
  { count, from, to, shapes }: DraftEdges,
): { x: Float64Array; y: Float64Array } {
  const eachLine = (visit: (line: readonly number[], edge: number) => void): void => {
    for (let edge = 0; edge < count; edge++) visit(shapes.get(edge) ?? [], edge);
  };
  const votes = new Map<string, number>();
  const keyOf = (node: number, line: readonly number[], at: number): string =>
    `${node} ${line.at(at)} ${line.at(at + 1)}`;
  const votesFor = (node: number, line: readonly number[], at: number): number =>
    votes.get(keyOf(node, line, at)) ?? 0;
  eachLine((line, edge) => {
    for (const node of [from[edge], to[edge]])
      for (const at of [0, -2]) votes.set(keyOf(node, line, at), votesFor(node, line, at) + 1);
  });

  const [x, y] = [0, 1].map(() => new Float64Array(nodeCount).fill(NaN));
  const place = (node: number, [east, north]: readonly number[]): void => {
    // Of ends that do not quite meet, the western one counts, whatever the order of the lines.
    if (Number.isNaN(x[node]) || (x[node] - east || y[node] - north) > 0)
      [x[node], y[node]] = [east, north];
  };
  eachLine((line, edge) => {
    const agreement = (first: number, last: number): number =>
      votesFor(first, line, 0) + votesFor(last, line, -2);
    const isTurned = agreement(to[edge], from[edge]) > agreement(from[edge], to[edge]);
    place(isTurned ? to[edge] : from[edge], line);
    place(isTurned ? from[edge] : to[edge], line.slice(-2));
  });
  return { x, y };
}
