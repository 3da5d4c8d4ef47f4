import { generateParents, spanningEdges, treeFromParents, type WeightedNetwork } from "@tree/graph";

const KEPT_PERCENT = 45;

/**
 * Invents streets: a square grid that keeps a random spanning tree and 45% of its other edges, with
 * whole lengths from 50 to 150 and demands from 0 to 100.
 */
export function generateStreets(nodeCount: number, seed: number): WeightedNetwork {
  const side = Math.round(Math.sqrt(nodeCount));
  const ends: [from: number[], to: number[]] = [[], []];
  for (let node = 0; node < side * side; node++) {
    for (const next of [node % side < side - 1 ? node + 1 : Infinity, node + side]) {
      if (next >= side * side) continue;
      ends[0].push(node);
      ends[1].push(next);
    }
  }
  // The demands of a generated path serve as seeded random numbers.
  const draw = (stream: number, size: number, maxDemand: number): Float64Array =>
    generateParents({ shape: "path", size, seed: 4 * seed + stream, maxDemand }).demand;

  const [from, to] = ends;
  const { ids } = treeFromParents(generateParents({ shape: "path", size: side * side }));
  const chance = draw(0, from.length, 99);
  for (const edge of spanningEdges({ ids, from, to, length: draw(1, from.length, 1e9) }))
    chance[edge] = 0;
  const isKept = (_: number, edge: number): boolean => chance[edge] < KEPT_PERCENT;
  return {
    ids,
    from: from.filter(isKept),
    to: to.filter(isKept),
    length: draw(2, from.length, 100)
      .filter(isKept)
      .map((length) => 50 + length),
    demand: draw(3, ids.count, 100),
  };
}
