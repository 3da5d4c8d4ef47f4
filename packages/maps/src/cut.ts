import { emptyNetwork, groupBy, nodeAt, type LineNetwork, type Spot } from "./line-network.js";

/** A network that has a node at each of some spots. The nodes that it had keep their numbers. */
export interface Cut {
  readonly network: LineNetwork;
  /** The node of each spot. */
  readonly nodeOf: Int32Array;
}

/**
 * For each edge, the first that is drawn along the same vertices in either direction: as a rule
 * itself. Many files hold a street once for each direction.
 */
export function firstTwins({ x, from, to, shape }: LineNetwork): Int32Array {
  const { first, members } = groupBy(
    from.map((node, edge) => Math.min(node, to[edge])),
    x.length,
  );
  const twinOf = new Int32Array(from.length).map((_, edge) => edge);
  const seen = new Map<string, number>();
  const meetings = new Int32Array(x.length);
  const greater = (edge: number): number => Math.max(from[edge], to[edge]);
  for (let node = 0; node < x.length; node++) {
    const edges = members.subarray(first[node], first[node + 1]);
    for (const edge of edges) meetings[greater(edge)]++;
    for (const edge of edges) {
      if (meetings[greater(edge)] < 2) continue;
      const [forward, back] = [shape[edge].join(), reversed(shape[edge]).join()];
      const key = `${node} ${greater(edge)} ${forward < back ? forward : back}`;
      twinOf[edge] = seen.get(key) ?? edge;
      seen.set(key, twinOf[edge]);
    }
    for (const edge of edges) meetings[greater(edge)] = 0;
  }
  return twinOf;
}

/** The edges that are the first of their twins, or have none. */
export function withoutTwins(twinOf: Int32Array): number[] {
  return Array.from(twinOf.filter((twin, edge) => twin === edge));
}

export function reversed(line: readonly number[]): number[] {
  return line.map((_, i) => line[(line.length - 1 - i) ^ 1]);
}

/**
 * Cuts edges at spots, which must lie on the first of any twins. The other twins are cut at the
 * same nodes, or each would become a way round. O(edges + spots log spots).
 */
export function cutEdges(network: LineNetwork, twinOf: Int32Array, spots: readonly Spot[]): Cut {
  const { first, members } = groupBy(
    spots.map(({ edge }) => edge),
    network.from.length,
  );
  const cut = { ...emptyNetwork(), x: network.x.slice(), y: network.y.slice() };
  const nodeOf = new Int32Array(spots.length);
  const addPiece = (edge: number, from: number, to: number, shape: readonly number[]): void => {
    cut.from.push(from);
    cut.to.push(to);
    cut.shape.push(shape);
    cut.origin.push(network.origin[edge]);
  };

  twinOf.forEach((twin, edge) => {
    if (first[twin] === first[twin + 1]) {
      addPiece(edge, network.from[edge], network.to[edge], network.shape[edge]);
      return;
    }
    const own = members.subarray(first[twin], first[twin + 1]);
    if (twin === edge)
      own.sort((a, b) => spots[a].vertex - spots[b].vertex || spots[a].part - spots[b].part);
    const line = network.shape[twin];
    let start = network.from[twin];
    let piece = line.slice(0, 2);
    let next = 2;
    const extend = (x: number, y: number): void => {
      if (x !== piece[piece.length - 2] || y !== piece[piece.length - 1]) piece.push(x, y);
    };
    for (const index of own) {
      const spot = spots[index];
      nodeOf[index] = twin === edge ? nodeAt(network, spot) : nodeOf[index];
      if (nodeAt(network, spot) >= 0) continue;
      for (; next <= spot.vertex; next += 2) extend(line[next], line[next + 1]);
      extend(spot.x, spot.y);
      if (piece.length > 2) {
        const stop = twin === edge ? cut.x.push(spot.x) - 1 : nodeOf[index];
        if (twin === edge) cut.y.push(spot.y);
        addPiece(edge, start, stop, piece);
        [start, piece] = [stop, [spot.x, spot.y]];
      }
      nodeOf[index] = start;
    }
    addPiece(edge, start, network.to[twin], piece.concat(line.slice(next)));
  });
  return { network: cut, nodeOf };
}
