import { firstEqual, mix } from "./grouping.js";
import type { LineNetwork } from "./line-network.js";

/**
 * For each edge, the first that is drawn along the same vertices in either direction: as a rule
 * itself. Many files hold a street once for each direction. O(vertices), expected.
 */
export function firstTwins(network: LineNetwork): Int32Array {
  const { from, to, shapes } = network;
  const { xy, start } = shapes;
  const hashOf = (edge: number): number => {
    // A sum is the same from either end.
    let hash = mix(Math.min(from[edge], to[edge]), Math.max(from[edge], to[edge]));
    for (let vertex = start[edge] + 1; vertex + 1 < start[edge + 1]; vertex++)
      hash = (hash + mix(mix(0, xy[2 * vertex]), xy[2 * vertex + 1])) | 0;
    return hash;
  };
  return firstEqual(
    from.length,
    hashOf,
    (a, b) => runAlike(network, a, b, false) || runAlike(network, a, b, true),
  );
}

/** Whether two edges have the same ends and vertices, if the second is turned round or is not. */
export function runAlike(
  { from, to, shapes: { xy, start } }: LineNetwork,
  a: number,
  b: number,
  turned: boolean,
): boolean {
  if (from[a] !== (turned ? to : from)[b] || to[a] !== (turned ? from : to)[b]) return false;
  const count = start[a + 1] - start[a];
  if (count !== start[b + 1] - start[b]) return false;
  for (let i = 0; i < count; i++) {
    const own = 2 * (start[a] + i);
    const other = 2 * (start[b] + (turned ? count - 1 - i : i));
    if (xy[own] !== xy[other] || xy[own + 1] !== xy[other + 1]) return false;
  }
  return true;
}
