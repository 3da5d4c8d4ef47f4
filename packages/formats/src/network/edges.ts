import { AmountColumn } from "../columns/amount-column.js";
import type { Columns } from "../columns/columns.js";
import { costPairs } from "../columns/cost-pairs.js";
import { FewValues } from "../columns/few-values.js";
import { mayBeStatus } from "../columns/status-words.js";
import type { Context } from "../context.js";
import { parseWkt } from "../table/well-known-text.js";
import { option, say } from "../remedies.js";
import type { Row, Table } from "../table/table.js";
import type { DraftEdges } from "./draft-edges.js";
import { OneWayColumns } from "./one-way-columns.js";
import { ReverseCosts } from "./reverse-costs.js";
import { wayKindsOf, type WayKinds } from "./unbuilt-ways.js";

/** Collects the edges of a table, with their lengths, directions, lines and shapes. */
export class Edges {
  count = 0;
  readonly from: Int32Array;
  readonly to: Int32Array;
  private readonly length: Float64Array;
  private readonly line: Int32Array;
  private readonly shapes = new Map<number, readonly number[]>();
  private readonly statuses: readonly FewValues[];
  private readonly kinds: WayKinds | undefined;
  private readonly oneWays: OneWayColumns | undefined;
  private readonly costs: ReverseCosts | undefined;
  private readonly lengths: AmountColumn | undefined;
  private readonly shapeColumn: number;
  private readonly noStopping: { column: number; marks: Uint8Array } | undefined;
  private readonly table: Table;
  private readonly context: Context;
  private firstUnreadShape = -1;

  /** Takes the length from the columns that have no role yet. */
  constructor(columns: Columns, context: Context) {
    const { table } = columns;
    this.from = new Int32Array(table.rowLimit);
    this.to = new Int32Array(table.rowLimit);
    this.length = new Float64Array(table.rowLimit);
    this.line = new Int32Array(table.rowLimit);
    this.table = table;
    this.context = context;
    this.statuses = columns
      .free()
      .filter((column) => mayBeStatus(table.columns[column]))
      .map((column) => new FewValues(table.columns[column], column, table.rowLimit));
    this.kinds = wayKindsOf(table);
    const oneWays = new OneWayColumns(columns);
    this.oneWays = oneWays.isEmpty ? undefined : oneWays;
    const pairs = costPairs(table);
    for (const { column } of this.statuses) columns.setAside(column);
    for (const { back } of pairs) columns.setAside(back);

    const lengthColumn = context.options.unitLengths ? -1 : findLengthColumn(columns, context);
    this.lengths =
      lengthColumn < 0 ? undefined : new AmountColumn(table, lengthColumn, "length", context);
    const pair = pairs.find(({ there }) => there === lengthColumn) ?? pairs.at(0);
    this.costs = pair && new ReverseCosts(table, pair, pair.there === lengthColumn, context);
    this.shapeColumn = columns.find("geometry");
    const column = table.columns.indexOf("noStopping");
    this.noStopping = column < 0 ? undefined : { column, marks: new Uint8Array(table.rowLimit) };
  }

  add(row: Row, from: number, to: number): void {
    const { lengths, costs, statuses } = this;
    const edge = this.count++;
    this.from[edge] = from;
    this.to[edge] = to;
    this.length[edge] = costs ? costs.add(row, edge, lengths) : lengths ? lengths.read(row) : 1;
    this.line[edge] = row.line;
    if (this.shapeColumn >= 0) this.addShape(edge, row.text(this.shapeColumn));
    for (let i = 0; i < statuses.length; i++) statuses[i].add(row);
    if (this.noStopping && row.text(this.noStopping.column).toLowerCase() === "true")
      this.noStopping.marks[edge] = 1;
    this.kinds?.add(row);
    this.oneWays?.add(row, edge);
  }

  /** Call this after the last row. */
  finish(): DraftEdges {
    const { count, from, to, length, line, shapes, statuses, costs, table, context } = this;
    this.lengths?.finish();
    this.kinds?.finish(context);
    if (this.firstUnreadShape >= 0)
      context.report.note(
        `${table.placeOf(line[this.firstUnreadShape])}: the geometry is not well-known text, such as LINESTRING (0 0, 4 3). This edge and any like it are taken as straight.`,
      );
    const marked = this.oneWays?.finish(count);
    return {
      ...{ count, from, to, length, shapes, statuses, table },
      reverseLength: costs?.reverseLength,
      stated: costs?.finish(count, marked) ?? marked,
      noStopping: this.noStopping?.marks,
      hasCosts: costs !== undefined,
      unit: this.lengths?.unit,
      lineOf: (edge) => line[edge],
    };
  }

  private addShape(edge: number, wellKnownText: string): void {
    const { type, coordinates } = parseWkt(wellKnownText) ?? {};
    if (!type && wellKnownText !== "" && this.firstUnreadShape < 0) this.firstUnreadShape = edge;
    const lines =
      type === "LineString" ? [coordinates] : type === "MultiLineString" ? coordinates : [];
    const vertices = (lines as number[][][]).flat().flatMap((vertex) => [vertex[0], vertex[1]]);
    if (vertices.length >= 4 && vertices.every(Number.isFinite)) this.shapes.set(edge, vertices);
  }
}

function findLengthColumn(columns: Columns, { report }: Context): number {
  const column = columns.find("length");
  if (column >= 0) return column;
  const numbers = columns.freeNumbers();
  if (numbers.length > 0) {
    throw columns.refusal(
      "ambiguous-input",
      say`no column has a usual name for the length, but there are numbers in ${columns.nameAll(numbers)}. Name the length with ${option("length")}, or give ${option("unitLengths", true)} to count each edge as 1.`,
    );
  }
  if (columns.table.rowLimit > 0)
    report.note(`${columns.table.name} has no lengths, so each edge has the length 1.`);
  return -1;
}
