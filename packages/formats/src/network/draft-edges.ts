import type { EdgeValues } from "../columns/few-values.js";
import type { Table } from "../table/table.js";
import type { Stated } from "./one-way-columns.js";

/** The vertices of the edges that have a shape, as x, y, x, y … */
export interface EdgeShapes {
  /** How many edges have one. */
  readonly size: number;
  get(edge: number): readonly number[] | undefined;
}

/** The edges of a draft, each as its row has it. The arrays may be longer than `count`. */
export interface DraftEdges {
  readonly count: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The length from `from` to `to`. A way that is closed has the length of the open one. */
  readonly length: Float64Array;
  /** The length of the way back, if a column gives it. */
  readonly reverseLength?: Float64Array;
  /** Each edge's `Direction`, once that is decided, and unless all rows are the same both ways. */
  readonly direction?: Int8Array;
  /** What the columns say of directions, until those are decided. */
  readonly stated?: Stated;
  /** Whether each row has a cost for either way. */
  readonly hasCosts?: boolean;
  /** Has a 1 for each edge on which nobody can get out, so that no point is snapped to it. */
  readonly noStopping?: Uint8Array;
  readonly shapes: EdgeShapes;
  /** The unit of the lengths, if the table tells it. */
  readonly unit: string | undefined;
  /** The columns that may say whether an edge is in use. */
  readonly statuses: readonly EdgeValues[];
  /** The table that the edges are from. */
  readonly table: Table;
  /** The line of an edge's row in that table. */
  readonly lineOf: (edge: number) => number;
}

/** Where in its file an edge stands. */
export function placeOf({ table, lineOf }: DraftEdges, edge: number): string {
  return table.placeOf(lineOf(edge));
}

/** Tells apart the lines between two nodes, such as the halves of a ring, from whichever end they are drawn. */
export function lineKey({ shapes }: DraftEdges, edge: number): string {
  const line = shapes.get(edge) ?? [];
  if (line.length <= 4) return "";
  const [x, y, otherX, otherY] = [2, 3, line.length - 4, line.length - 3].map((i) => line[i]);
  return `${line.length} ${x + otherX} ${y + otherY}`;
}

/** The pieces that edges were cut into, each with its share of the length. A piece runs as its origin does. */
export function piecesOf(
  edges: DraftEdges,
  { from, to, origin }: Record<"from" | "to" | "origin", Int32Array>,
  shares: Float64Array,
  shapes: EdgeShapes,
): DraftEdges {
  const { reverseLength, direction, noStopping } = edges;
  const shareOut = (whole: Float64Array): Float64Array => {
    const parts = new Float64Array(shares.length);
    for (let piece = 0; piece < parts.length; piece++)
      parts[piece] = shares[piece] * whole[origin[piece]];
    return parts;
  };
  return {
    count: from.length,
    from,
    to,
    length: shareOut(edges.length),
    reverseLength: reverseLength && shareOut(reverseLength),
    direction: direction && new Int8Array(from.length).map((_, piece) => direction[origin[piece]]),
    noStopping:
      noStopping && new Uint8Array(from.length).map((_, piece) => noStopping[origin[piece]]),
    shapes,
    unit: edges.unit,
    table: edges.table,
    ...rowsOfPieces(edges, origin),
  };
}

/** It stands apart, so that the pieces do not hold on to the lists of the whole edges. */
function rowsOfPieces(
  { statuses, lineOf }: DraftEdges,
  origin: Int32Array,
): Pick<DraftEdges, "statuses" | "lineOf"> {
  const forPieces = (column: EdgeValues): EdgeValues => ({
    name: column.name,
    values: () => column.values(),
    test(values) {
      const has = column.test(values);
      return (piece) => has(origin[piece]);
    },
  });
  return { statuses: statuses.map(forPieces), lineOf: (piece) => lineOf(origin[piece]) };
}

/** The edges with other lengths. Without those of the ways back, they hold both ways. */
export function withLengths(
  edges: DraftEdges,
  length: Float64Array,
  reverseLength?: Float64Array,
): DraftEdges {
  return { ...edges, length, reverseLength };
}

/** The edges with only a share of their rows' lengths, as where a row's line was split. */
export function withShares(edges: DraftEdges, shares: Float64Array): DraftEdges {
  const shareOut = (whole: Float64Array): Float64Array =>
    shares.map((share, edge) => share * whole[edge]);
  const { length, reverseLength } = edges;
  return {
    ...edges,
    length: shareOut(length),
    reverseLength: reverseLength && shareOut(reverseLength),
  };
}
