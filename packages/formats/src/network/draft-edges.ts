import type { LineNetwork } from "@tree/maps";
import type { EdgeValues } from "../columns/few-values.js";
import type { Edges } from "./edges.js";

/** The edges of a draft. The arrays may be longer than `count`. */
export interface DraftEdges extends Pick<
  Edges,
  "count" | "from" | "to" | "length" | "shapes" | "unit" | "placeOf"
> {
  readonly statuses: readonly EdgeValues[];
  readonly oneWay: EdgeValues | undefined;
}

/** The pieces that some edges were cut into, each with its share of the length. */
export function piecesOf(
  edges: DraftEdges,
  { from, to, shape, origin }: LineNetwork,
  shares: Float64Array,
): DraftEdges {
  const forPieces = (column: EdgeValues): EdgeValues => ({
    name: column.name,
    values: () => column.values(),
    test(values) {
      const has = column.test(values);
      return (piece) => has(origin[piece]);
    },
  });
  return {
    count: from.length,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    length: shares.map((share, piece) => share * edges.length[origin[piece]]),
    shapes: new Map(shape.entries()),
    unit: edges.unit,
    statuses: edges.statuses.map(forPieces),
    oneWay: edges.oneWay && forPieces(edges.oneWay),
    placeOf: (piece) => edges.placeOf(origin[piece]),
  };
}
