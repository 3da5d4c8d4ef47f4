import { describeCrs, groundOf, groupBy, sharesOf } from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { indexedTable, type Table } from "../table/table.js";
import { connect } from "./connect.js";
import type { Drawing, DrawnTables, Frame } from "./drawn-tables.js";
import type { Layer, Lines } from "./layer.js";
import { chooseLengths } from "./length-source.js";
import { pieceTable } from "./piece-table.js";
import { withoutSkipped, withoutStandstills } from "./usable-lines.js";

/** Lines as edges, before it is known where their lengths come from. */
interface Edges extends Pick<Drawing, "shapes" | "shares" | "isUnnamed" | "describeGap"> {
  readonly edges: Table;
  readonly nodes?: Table;
  readonly measured: Float64Array;
}

/** Turns a layer of lines into the tables that every other format gives. */
export function layerToTables(layer: Layer, context: Context): DrawnTables {
  const { options, report } = context;
  const { name, crs, points, format } = layer;
  if (!layer.lines) {
    throw report.fatal(
      "empty",
      name,
      say`the file has no lines. Give the layer with the network's lines first, and points with ${option("nodes")}.`,
    );
  }
  const frame = frameOf(layer.lines, crs);
  const lines = withoutSkipped(layer.lines, context);
  const byName = options.from !== undefined || options.to !== undefined;
  const { edges, nodes, ...pieces } = (byName ? joinByName : joinByPlace)(lines, frame, context);
  const { isMeasured, unit } = chooseLengths(edges, { ...frame, ...pieces }, context);
  return {
    edges,
    nodes,
    format,
    crs,
    geographic: frame.ground.surface === "degrees",
    drawing: {
      ...frame,
      ...pieces,
      measured: isMeasured ? pieces.measured : undefined,
      unit,
      points,
    },
  };
}

function frameOf({ shape }: Lines, crs: string | undefined): Frame {
  const system = crs === undefined ? undefined : describeCrs(crs);
  const [x, y] = [
    [Infinity, -Infinity],
    [Infinity, -Infinity],
  ];
  for (const line of shape) {
    for (let i = 0; i < line.length; i++) {
      const range = i % 2 === 0 ? x : y;
      range[0] = Math.min(range[0], line[i]);
      range[1] = Math.max(range[1], line[i]);
    }
  }
  return { system, ground: groundOf(system, x, y) };
}

/** The nodes are where the lines end and meet. They are called n1, n2 and so on from west to east. */
function joinByPlace(lines: Lines, frame: Frame, context: Context): Edges {
  const { ground } = frame;
  const { name } = lines.table;
  const { network, describeGap } = connect(
    withoutStandstills(lines, ground, context),
    frame,
    context,
  );
  const { x, y, from, to, shape, origin } = network;
  const idOf = (node: number): string => `n${node + 1}`;
  return {
    edges: pieceTable(lines.table, origin, (edge, end) => idOf(end === 0 ? from[edge] : to[edge])),
    nodes: indexedTable(
      {
        name,
        columns: ["id", "x", "y"],
        fixed: { id: "id", x: "x", y: "y" },
        rowLimit: x.length,
        isNumber: () => true,
        placeOf: () => name,
      },
      (node, column) => (column === 0 ? idOf(node) : String((column === 1 ? x : y)[node])),
    ),
    shapes: shape,
    shares: sharesOf(network, ground),
    measured: Float64Array.from(shape, (line) => ground.length(line)),
    isUnnamed: x.map(() => true),
    describeGap,
  };
}

/** Properties name the ends, so each feature is one edge, whatever it touches. */
function joinByName(
  { table, shape, origin }: Lines,
  { ground }: Frame,
  { options, report }: Context,
): Edges {
  if (options.join !== undefined) {
    throw report.fatal(
      "invalid-option",
      table.name,
      say`${option("join")} does not apply where ${option("from")} and ${option("to")} name the ends. Give one or the other.`,
    );
  }
  const rows = Array.from(new Set(origin));
  const { first } = groupBy(origin, table.rowLimit);
  const parts = rows.map((row) => shape.slice(first[row], first[row + 1]));
  return {
    edges: pieceTable(table, rows),
    shapes: parts.map((lines) => (lines.length === 1 ? lines[0] : lines.flat())),
    shares: new Float64Array(rows.length).fill(1),
    measured: Float64Array.from(parts, (lines) =>
      lines.reduce((sum, line) => sum + ground.length(line), 0),
    ),
  };
}
