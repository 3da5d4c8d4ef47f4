import { traceSegment, TreeError } from "@tree/graph";
import type { EdgePoint, Geometry, Network, Point, WeightedNetwork } from "@tree/graph";
import { shown } from "../options/check.js";
import { asTree, idsFrom, listIds, networkInput, type NetworkInput } from "./input.js";

const DIGITS = 15;

/** A part of an edge of the input, between two offsets from that edge's start. */
interface Piece {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/**
 * Sites that stand already, and candidates, are nodes. This makes a node without demand of each
 * point inside an edge, with the id "FROM TO OFFSET". O(edges) for each such point.
 *
 * @returns The input with those nodes, and the node of each point.
 */
export function cutEdges(
  input: NetworkInput,
  points: readonly Point[],
): { input: NetworkInput; nodes: string[] } {
  const { network } = input;
  const { ids, from, to, length } = network;
  const cuts = new Map<number, Set<number>>();
  const idAt = (edge: number, offset: number): string =>
    `${ids.idOf(from[edge])} ${ids.idOf(to[edge])} ${offset}`;
  const nodes = points.map((point) => {
    if ("node" in point) return point.node;
    const { edge, offset } = alongEdge(network, point);
    if (offset === 0 || offset === length[edge]) return ids.idOf((offset ? to : from)[edge]);
    cuts.set(edge, (cuts.get(edge) ?? new Set<number>()).add(offset));
    return idAt(edge, offset);
  });
  if (cuts.size === 0) return { input, nodes };

  const allIds = listIds(ids);
  const pieces: Piece[] = [];
  for (const [edge, offsets] of cuts) {
    let [last, start] = [from[edge], 0];
    for (const end of [...Float64Array.from(offsets).sort(), length[edge]]) {
      const next = end === length[edge] ? to[edge] : allIds.push(idAt(edge, end)) - 1;
      pieces.push({ edge, from: last, to: next, start, end });
      [last, start] = [next, end];
    }
  }
  return { input: withPieces(input, allIds, pieces), nodes };
}

function alongEdge(network: Network, point: EdgePoint): { edge: number; offset: number } {
  const { ids, from, to, length } = network;
  const [a, b] = [ids.indexOf(point.from), ids.indexOf(point.to)];
  const name = `${shown(point.from)} - ${shown(point.to)}`;
  let edge = -1;
  for (let other = 0; other < from.length; other++) {
    const joins = from[other] === a ? to[other] === b : from[other] === b && to[other] === a;
    if (joins && (edge < 0 || length[other] < length[edge])) edge = other;
  }
  if (edge < 0)
    throw new TreeError(
      "invalid-point",
      `There is no edge ${name}. Name the two ends of one edge.`,
    );
  const offset = tidy(from[edge] === a ? point.offset : length[edge] - point.offset, length[edge]);
  if (offset >= 0 && offset <= length[edge]) return { edge, offset };
  throw new TreeError(
    "invalid-point",
    `The offset ${point.offset} is not on the edge ${name}. Give one from 0 to ${length[edge]}.`,
  );
}

/** A part of a length, without the digits that only the subtraction of binary fractions made. */
function tidy(part: number, whole: number): number {
  const decimals = DIGITS - Math.ceil(Math.log10(whole));
  return part === whole ? part : Number(part.toFixed(Math.min(100, Math.max(0, decimals))));
}

function withPieces(input: NetworkInput, allIds: string[], pieces: readonly Piece[]): NetworkInput {
  const { network: old, edgeNames, labels, geometry, noStopping, buildable } = input;
  const cut = new Set(pieces.map(({ edge }) => edge));
  const perEdge = <Value>(values: ArrayLike<Value>, of: (piece: Piece) => Value): Value[] =>
    Array.from(values)
      .filter((_, edge) => !cut.has(edge))
      .concat(pieces.map(of));
  const perNode = <Value>(values: ArrayLike<Value> | undefined, rest: Value): Value[] | undefined =>
    values && allIds.map((_, node) => (node < old.ids.count ? values[node] : rest));
  const partOf = (lengths: ArrayLike<number>): number[] =>
    perEdge(lengths, ({ edge, start, end }) =>
      tidy((end - start) * (lengths[edge] / old.length[edge]), lengths[edge]),
    );

  const onStreets = new Set(pieces.flatMap(({ edge, to }) => (noStopping?.[edge] ? [] : to)));
  const ones = old.leaderDemand ? undefined : new Uint8Array(old.ids.count).fill(1);
  const network: WeightedNetwork = {
    ids: idsFrom(allIds),
    from: perEdge(old.from, ({ from }) => from),
    to: perEdge(old.to, ({ to }) => to),
    length: partOf(old.length),
    reverseLength: old.reverseLength && partOf(old.reverseLength),
    demand: perNode(old.demand ?? ones, 0),
    leaderDemand: perNode(old.leaderDemand, 0),
    followerDemand: perNode(old.followerDemand, 0),
    followerShare: perNode(old.followerShare, 0.5),
  };
  return networkInput({
    ...input,
    network,
    tree: asTree(network),
    labels: perNode(labels, ""),
    edgeNames: edgeNames && perEdge(edgeNames, ({ edge }) => edgeNames[edge]),
    noStopping: noStopping && Uint8Array.from(perEdge(noStopping, ({ edge }) => noStopping[edge])),
    // A node that is asked for inside a motorway does not become a site for everyone.
    buildable:
      buildable &&
      Uint8Array.from(perNode(buildable, 0) ?? []).map(
        (mark, node) => mark | Number(onStreets.has(node)),
      ),
    geometry: geometry && drawPieces(input, geometry, pieces),
  });
}

function drawPieces(input: NetworkInput, geometry: Geometry, pieces: readonly Piece[]): Geometry {
  const { ids, from, to } = input.network;
  const [x, y] = [Array.from(geometry.x), Array.from(geometry.y)];
  const bends = new Map(geometry.bends);
  for (const piece of pieces) {
    const ends = { from: ids.idOf(from[piece.edge]), to: ids.idOf(to[piece.edge]) };
    const line = traceSegment(input.graph, geometry, { ...piece, ...ends });
    if (piece.to >= ids.count) [x[piece.to], y[piece.to]] = line[line.length - 1];
    if (line.length > 2) bends.set(`${piece.from} ${piece.to}`, line.flat());
  }
  return { x, y, bends, geographic: geometry.geographic, crs: geometry.crs };
}
