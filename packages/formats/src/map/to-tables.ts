import {
  describeCrs,
  groundIfStretched,
  groundOf,
  measureLines,
  nameForGis,
  sharesOf,
  type Pieces,
} from "@tree/maps";
import { withTagColumns } from "../columns/tag-columns.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { indexedTable, type Table } from "../table/table.js";
import { connect } from "./connect.js";
import type { Drawing, DrawnTables, Frame } from "./drawn-tables.js";
import type { Layer, Lines, Streets } from "./layer.js";
import { chooseLengths } from "./length-source.js";
import { checkUnusedEnds } from "./named-ends.js";
import { pieceTable } from "./piece-table.js";
import { withoutSkipped } from "./usable-lines.js";

/** Lines as edges. */
interface Edges extends Omit<Drawing, keyof Frame> {
  readonly edges: Table;
  readonly nodeList?: Table;
}

/** Turns a layer of lines into the tables that every other format gives. */
export async function layerToTables(layer: Layer, context: Context): Promise<DrawnTables> {
  const { options, report } = context;
  const { name, crs, points, format, credit } = layer;
  if (!layer.lines) {
    throw report.fatal(
      "empty",
      name,
      say`the file has no lines. Give the layer with the network's lines first, and points with ${option("nodes")}.`,
    );
  }
  const frame = await frameOf(layer.lines, crs);
  const table = withTagColumns(layer.lines.table, context);
  const lines = withoutSkipped({ ...layer.lines, table }, context);
  const { streets } = lines;
  const byName = options.from !== undefined || options.to !== undefined;
  if (options.join !== undefined && (streets ?? byName)) {
    throw report.fatal(
      "invalid-option",
      table.name,
      streets
        ? say`${option("join")} does not apply to OpenStreetMap, whose ways meet where they share a node. Leave it out.`
        : say`${option("join")} does not apply where ${option("from")} and ${option("to")} name the ends. Give one or the other.`,
    );
  }
  const { edges, nodeList, ...pieces } = streets
    ? joinById(lines, streets, frame, context)
    : (byName ? joinByName : joinByPlace)(lines, frame, context);
  const drawing = { ...frame, ...pieces, points };
  return {
    edges,
    nodes: nodeList,
    format,
    crs: crs && nameForGis(crs),
    credit,
    geographic: frame.ground.surface === "degrees",
    ...(streets && { directed: false, mainPartOnly: true }),
    drawing: streets ? drawing : { ...drawing, ...chooseLengths(edges, drawing, context) },
  };
}

async function frameOf({ shapes: { xy } }: Lines, crs: string | undefined): Promise<Frame> {
  const system = crs === undefined ? undefined : describeCrs(crs);
  const [x, y] = [0, 1].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let i = axis; i < xy.length; i += 2) {
      least = Math.min(least, xy[i]);
      most = Math.max(most, xy[i]);
    }
    return [least, most];
  });
  const stretched = system && (await groundIfStretched(system, xy));
  return { system, ground: stretched ?? groundOf(system, x, y) };
}

/** The nodes are where the lines end and meet. They are called n1, n2 and so on from west to east. */
function joinByPlace(lines: Lines, frame: Frame, context: Context): Edges {
  const { network, drawn, describeGap } = connect(lines, frame, context);
  checkUnusedEnds(lines.table, network, context);
  const edges = asEdges(lines.table, network, drawn, (node) => `n${node + 1}`);
  return { ...edges, hasMadeUpIds: true, describeGap };
}

/** The ways of OpenStreetMap meet where they share a node, which keeps its id. Their lengths are minutes. */
function joinById(
  { table, shapes, origin }: Lines,
  { idOf, passages, ...network }: Streets,
  { ground }: Frame,
  context: Context,
): Edges {
  const drawn = measureLines(shapes, ground);
  const pieces = asEdges(table, { ...network, shapes, origin }, drawn, idOf);
  const noStopping = new Uint8Array(origin.length).map((_, edge) =>
    Number(passages[origin[edge]].noStopping),
  );
  const edges = { ...pieces, noStopping };
  if (context.options.measure) return { ...edges, measured: drawn, unit: "m" };
  const minutesOf = (heading: number): Float64Array =>
    drawn.map((metres, edge) => {
      const { speeds, minutes } = passages[origin[edge]];
      return minutes ? minutes * edges.shares[edge] : (60 * metres) / (1000 * speeds[heading]);
    });
  const isUneven = passages.some(({ speeds }) => speeds[0] !== speeds[1]);
  const measuredBack = isUneven ? minutesOf(1) : undefined;
  return { ...edges, measured: minutesOf(0), measuredBack, unit: "min" };
}

function asEdges(
  table: Table,
  { x, y, from, to, shapes, origin }: Pieces,
  drawn: Float64Array,
  idOf: (node: number) => string,
): Edges {
  const { name } = table;
  return {
    edges: pieceTable(table, origin, { from, to, idOf }),
    nodeList: indexedTable(
      { name, columns: ["id"], fixed: { id: "id" }, rowLimit: x.length, placeOf: () => name },
      idOf,
    ),
    nodes: { x, y },
    shapes,
    drawn,
    shares: sharesOf(drawn, origin),
  };
}

/** Properties name the ends, so each feature is one edge, whatever it touches. */
function joinByName({ table, shapes, origin }: Lines, { ground }: Frame): Edges {
  const isFirst = (line: number): boolean => origin[line] !== origin[line - 1];
  const rows = origin.filter((_, line) => isFirst(line));
  const drawn = new Float64Array(rows.length);
  let edge = -1;
  measureLines(shapes, ground).forEach((length, line) => {
    drawn[(edge += Number(isFirst(line)))] += length;
  });
  return {
    edges: pieceTable(table, rows),
    shapes: { xy: shapes.xy, start: shapes.start.filter((_, line) => isFirst(line)) },
    drawn,
    shares: new Float64Array(rows.length).fill(1),
  };
}
