import type { Network } from "@tree/graph";

/**
 * Where the nodes are, if only the edges have shapes. A line may have been drawn against the order
 * of its ends, so each is turned the way that agrees best with the other lines at its two nodes.
 */
export function placesFromShapes(
  { ids, from, to }: Omit<Network, "length">,
  shapes: readonly (readonly number[])[],
): { x: Float64Array; y: Float64Array } {
  const votes = new Map<string, number>();
  const keyOf = (node: number, line: readonly number[], at: number): string =>
    `${node} ${line.at(at)} ${line.at(at + 1)}`;
  const votesFor = (node: number, line: readonly number[], at: number): number =>
    votes.get(keyOf(node, line, at)) ?? 0;
  shapes.forEach((line, edge) => {
    for (const node of [from[edge], to[edge]])
      for (const at of [0, -2]) votes.set(keyOf(node, line, at), votesFor(node, line, at) + 1);
  });

  const [x, y] = [0, 1].map(() => new Float64Array(ids.count).fill(NaN));
  const place = (node: number, [east, north]: readonly number[]): void => {
    // Of ends that do not quite meet, the western one counts, whatever the order of the lines.
    if (Number.isNaN(x[node]) || (x[node] - east || y[node] - north) > 0)
      [x[node], y[node]] = [east, north];
  };
  shapes.forEach((line, edge) => {
    const agreement = (first: number, last: number): number =>
      votesFor(first, line, 0) + votesFor(last, line, -2);
    const isTurned = agreement(to[edge], from[edge]) > agreement(from[edge], to[edge]);
    place(isTurned ? to[edge] : from[edge], line);
    place(isTurned ? from[edge] : to[edge], line.slice(-2));
  });
  return { x, y };
}
