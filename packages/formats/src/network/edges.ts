import { AmountColumn } from "../columns/amount-column.js";
import type { Columns } from "../columns/columns.js";
import { FewValues } from "../columns/few-values.js";
import { isOneWayName, mayBeStatus } from "../columns/status-words.js";
import type { Context } from "../context.js";
import { parseWkt } from "../table/well-known-text.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import type { Row } from "../table/table.js";

/** Collects the edges of a table, with their lengths, lines and shapes. */
export class Edges {
  count = 0;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
  /** The vertices of the edges that have a shape. */
  readonly shapes = new Map<number, readonly number[]>();
  /** The columns that may say whether an edge is in use. */
  readonly statuses: readonly FewValues[];
  /** The column that says whether an edge runs one way only. */
  readonly oneWay: FewValues | undefined;
  private readonly line: Int32Array;
  private readonly columns: Columns;
  private readonly lengths: AmountColumn | undefined;
  private readonly shapeColumn: number;
  private readonly report: Report;
  private firstUnreadShape = -1;

  /** Takes the length from the columns that have no role yet. */
  constructor(columns: Columns, context: Context) {
    const { table } = columns;
    this.from = new Int32Array(table.rowLimit);
    this.to = new Int32Array(table.rowLimit);
    this.length = new Float64Array(table.rowLimit);
    this.line = new Int32Array(table.rowLimit);
    this.columns = columns;
    this.report = context.report;
    const watch = (isWanted: (name: string) => boolean): FewValues[] =>
      columns
        .free()
        .filter((column) => isWanted(table.columns[column]))
        .map((column) => new FewValues(table.columns[column], column, table.rowLimit));
    this.statuses = watch(mayBeStatus);
    this.oneWay = watch(isOneWayName).at(0);
    for (const { column } of [...this.statuses, ...(this.oneWay ? [this.oneWay] : [])])
      columns.setAside(column);
    const lengthColumn = context.options.unitLengths ? -1 : findLengthColumn(columns, context);
    this.lengths =
      lengthColumn < 0 ? undefined : new AmountColumn(table, lengthColumn, "length", context);
    this.shapeColumn = columns.find("geometry");
  }

  /** The unit of the lengths, if the table tells it. */
  get unit(): string | undefined {
    return this.lengths?.unit;
  }

  add(row: Row, from: number, to: number): void {
    const edge = this.count++;
    this.from[edge] = from;
    this.to[edge] = to;
    this.length[edge] = this.lengths ? this.lengths.read(row) : 1;
    this.line[edge] = row.line;
    if (this.shapeColumn >= 0) this.addShape(edge, row.text(this.shapeColumn));
    for (let i = 0; i < this.statuses.length; i++) this.statuses[i].add(row);
    this.oneWay?.add(row);
  }

  /** Call this after the last row. */
  finish(): void {
    this.lengths?.finish();
    if (this.firstUnreadShape < 0) return;
    this.report.note(
      `${this.placeOf(this.firstUnreadShape)}: the geometry is not well-known text, such as LINESTRING (0 0, 4 3). This edge and any like it are taken as straight.`,
    );
  }

  placeOf(edge: number): string {
    return this.columns.table.placeOf(this.line[edge]);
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
