import type { Ground } from "./crs/ground.js";
import type { Groups } from "./grouping.js";
import { sharesOf, type LineNetwork, type Pieces } from "./line-network.js";
import { PolylineList, type Polylines } from "./polylines.js";
import { runAlike } from "./twins.js";

/**
 * A network whose edges were cut at new nodes. The nodes that it had keep their numbers. Its
 * `shapes` are copied from the uncut ones only if they are read, which `lineOf` does not do.
 *
 * @category Points and maps
 */
export interface CutNetwork extends Pieces {
  /** The part of its origin's length that each edge has. */
  readonly shares: Float64Array;
  /** One edge's vertices, as x, y, x, y … O(its vertices). */
  readonly lineOf: (edge: number) => number[];
}

/** The spots to cut at, each with the vertex at or before it and its node, and where all nodes are. */
export interface Stops extends Pick<LineNetwork, "x" | "y"> {
  readonly vertex: Int32Array;
  readonly node: Int32Array;
  /** The spots by edge, in their order along it. Of twins, only the first has any. */
  readonly byEdge: Groups;
}

/** Cuts edges. Twins are cut at the same nodes, or each would become a way round. O(vertices). */
export function cutNetwork(
  network: LineNetwork,
  twinOf: Int32Array,
  stops: Stops,
  ground: Ground,
): CutNetwork {
  const { x, y } = stops;
  const { xy, start } = network.shapes;
  const oldNodes = network.x.length;
  const isTurned = turnedTwins(network, twinOf);
  const { from, to, origin, firstVertex } = listPieces(network, twinOf, isTurned, stops);

  /** A piece's line in the direction of the first twin, so that twins measure the same to the last digit. */
  const alongTwin = (piece: number): number[] => {
    const edge = origin[piece];
    const head = (isTurned[edge] ? to : from)[piece];
    const tail = (isTurned[edge] ? from : to)[piece];
    const end = tail < oldNodes ? start[twinOf[edge] + 1] : firstVertex[piece + 1];
    const line = head < oldNodes ? [] : [x[head], y[head]];
    for (let i = 2 * firstVertex[piece]; i < 2 * end; i++) line.push(xy[i]);
    const isOnVertex =
      end > firstVertex[piece] && line.at(-2) === x[tail] && line.at(-1) === y[tail];
    if (tail >= oldNodes && !isOnVertex) line.push(x[tail], y[tail]);
    return line;
  };
  const lineOf = (piece: number): number[] => {
    const line = alongTwin(piece);
    return isTurned[origin[piece]] ? line.map((_, i) => line[(line.length - 1 - i) ^ 1]) : line;
  };

  const shares = new Float64Array(origin.length);
  for (let piece = 0; piece < shares.length; piece++) {
    const isWhole = from[piece] < oldNodes && to[piece] < oldNodes;
    shares[piece] = isWhole ? 1 : ground.length(alongTwin(piece));
  }
  sharesOf(shares, origin, shares);
  let shapes: Polylines | undefined;
  return {
    ...{ x, y, from, to, origin, shares, lineOf },
    get shapes() {
      if (shapes) return shapes;
      const list = new PolylineList(origin.length);
      for (let piece = 0; piece < origin.length; piece++) {
        list.addAll(lineOf(piece));
        list.endLine();
      }
      return (shapes = list.finish());
    },
  };
}

/** Has a 1 for each edge that runs against its first twin. It stands apart, so that the pieces do not hold on to the uncut network. */
function turnedTwins(network: LineNetwork, twinOf: Int32Array): Uint8Array {
  return new Uint8Array(twinOf.length).map((_, edge) =>
    Number(twinOf[edge] !== edge && !runAlike(network, twinOf[edge], edge, false)),
  );
}

/** Each piece's ends and origin, and the first of its twin's vertices that it has. */
function listPieces(
  network: LineNetwork,
  twinOf: Int32Array,
  isTurned: Uint8Array,
  { vertex, node, byEdge: { first, members } }: Stops,
): Record<"from" | "to" | "origin" | "firstVertex", Int32Array> {
  const most = twinOf.reduce((sum, twin) => sum + 1 + first[twin + 1] - first[twin], 0);
  const [from, to, origin, firstVertex] = [0, 1, 2, 3].map(() => new Int32Array(most));
  let count = 0;
  twinOf.forEach((twin, edge) => {
    let head = network.from[twin];
    let next = network.shapes.start[twin];
    const endAt = (tail: number): void => {
      from[count] = isTurned[edge] ? tail : head;
      to[count] = isTurned[edge] ? head : tail;
      origin[count] = edge;
      firstVertex[count++] = next;
      head = tail;
    };
    for (let i = first[twin]; i < first[twin + 1]; i++) {
      const spot = members[i];
      if (node[spot] === head || node[spot] < network.x.length) continue;
      endAt(node[spot]);
      next = vertex[spot] + 1;
    }
    endAt(network.to[twin]);
  });
  const [ownFrom, ownTo, ownOrigin] = [from, to, origin].map((all) => all.subarray(0, count));
  return { from: ownFrom, to: ownTo, origin: ownOrigin, firstVertex };
}
