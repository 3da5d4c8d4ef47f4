import type { DemandArrays } from "@tree/graph";
import type { Context } from "../context.js";
import { tierOf } from "../table/column-names.js";
import { countedIn } from "../table/name-words.js";
import { parseNumber } from "../table/number-text.js";
import type { Row } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";
import { counted } from "../words.js";
import { AmountColumn } from "./amount-column.js";
import { coordinateReader } from "./column-marks.js";
import type { Columns } from "./columns.js";
import { isDrawingColumn } from "./drawing.js";
import { NoData } from "./no-data.js";

const AMOUNTS = ["demand", "leaderDemand", "followerDemand", "followerShare"] as const;
type Amount = (typeof AMOUNTS)[number];

/** Collects what a table says of the nodes: demands, shares and coordinates. */
export class NodeValues {
  /** Each node's coordinates, and NaN where it has none. */
  readonly position: { x: Float64Array; y: Float64Array; geographic: boolean } | undefined;
  private readonly values: Partial<Record<Amount, Float64Array>> = {};
  private readonly readers: Partial<Record<Amount, AmountColumn>> = {};
  /** The columns with demands and shares. */
  readonly amountColumns: number[] = [];
  private readonly demandColumns: number[] = [];
  private readonly coordinates: ((row: Row) => number)[] = [];
  private readonly columns: Columns;
  private readonly context: Context;
  readonly noData: NoData;
  private rows = 0;
  private blankRows = 0;

  /**
   * @param wantsDemands - Unless this is set, only the coordinates are read.
   * @param keepsPlaces - Unless this is set, the coordinates are only checked.
   */
  constructor(
    columns: Columns,
    context: Context,
    capacity: number,
    wantsDemands: boolean,
    keepsPlaces = true,
  ) {
    this.columns = columns;
    this.context = context;
    for (const amount of AMOUNTS) {
      const column = wantsDemands ? this.findAmount(amount) : -1;
      if (column < 0) continue;
      this.readers[amount] = new AmountColumn(columns.table, column, amount, context);
      this.values[amount] = new Float64Array(capacity);
      this.amountColumns.push(column);
      if (amount !== "followerShare") this.demandColumns.push(column);
    }
    this.noData = new NoData(columns.table, this.demandColumns, context);
    this.values.followerShare?.fill(NaN);
    if (!this.readers.leaderDemand !== !this.readers.followerDemand) {
      throw columns.refusal(
        "invalid-input",
        "only one of leaderDemand and followerDemand is given. Give both, or one demand.",
      );
    }

    const axes = [columns.find("x"), columns.find("y")];
    if (axes.includes(-1)) return;
    const { table } = columns;
    const geographic = tierOf(table.columns[axes[0]], "x") === 0;
    this.coordinates = axes.map((column) => coordinateReader(table, column, geographic, context));
    if (!keepsPlaces) return;
    const [x, y] = axes.map(() => new Float64Array(capacity).fill(NaN));
    this.position = { x, y, geographic };
  }

  get hasDemandColumn(): boolean {
    return this.demandColumns.length > 0;
  }

  /** The unit of the demands, or what they count. */
  get unit(): string | undefined {
    const { demand, leaderDemand } = this.readers;
    const name = this.columns.table.columns[this.demandColumns[0]];
    return (leaderDemand ?? demand)?.unit ?? (demand && countedIn(name));
  }

  /** The columns without a role that hold numbers, and a drawing's size. */
  otherNumbers(): { numbers: string[]; size: string | undefined } {
    const { table } = this.columns;
    return {
      numbers: this.columns.freeNumbers().map((column) => table.columns[column]),
      size: table.columns.find(
        (name, i) => tierOf(name, "demand") >= 0 && isDrawingColumn(table, i),
      ),
    };
  }

  /** Whether a row says that there is any demand. */
  carriesDemand(row: Row): boolean {
    return (
      !this.noData.isSkipped(row) &&
      this.demandColumns.some(
        (column) => !row.isBlank(column) && parseNumber(splitUnit(row.text(column))[0]) !== 0,
      )
    );
  }

  /**
   * Several rows for one node add up.
   *
   * @param part - The part of the row's demand that this node gets.
   */
  add(row: Row, node: number, part = 1): void {
    const { position } = this;
    this.rows++;
    if (!this.noData.isSkipped(row)) this.addAmounts(row, node, part);
    const x = this.coordinates.at(0)?.(row) ?? NaN;
    if (Number.isNaN(x)) return;
    const y = this.coordinates[1](row);
    if (!position) return;
    position.x[node] = x;
    position.y[node] = y;
  }

  /** Call this after the last row. A column that is empty throughout gives no demands. */
  finish(count: number): DemandArrays {
    for (const amount of AMOUNTS) this.readers[amount]?.finish();
    this.noData.finish();
    const [demand, leaderDemand, followerDemand, shares] = AMOUNTS.map((amount) =>
      this.values[amount]?.subarray(0, count),
    );
    const followerShare = shares?.map((share) => (Number.isNaN(share) ? 0.5 : share));
    if (this.blankRows === this.rows) return { followerShare };
    if (this.blankRows > 0) {
      this.context.report.note(
        `${this.columns.table.name} has no demand in ${counted(this.blankRows, "row")}, and there it is 0.`,
      );
    }
    return leaderDemand
      ? { leaderDemand, followerDemand, followerShare }
      : { demand, followerShare };
  }

  private addAmounts(row: Row, node: number, part: number): void {
    const { readers, values } = this;
    if (this.isBlank(row)) this.blankRows++;
    const demand = readers.demand?.read(row, 0) ?? 0;
    if (readers.leaderDemand) this.addTwoWeights(row, node, part * demand, part);
    else if (values.demand) {
      this.noData.watch(row, demand);
      values.demand[node] = exactSum(values.demand[node], part * demand);
    }
    if (readers.followerShare) this.setShare(row, node, readers.followerShare.read(row, NaN));
  }

  private isBlank(row: Row): boolean {
    for (const column of this.demandColumns) if (!row.isBlank(column)) return false;
    return true;
  }

  /** Beside two weights, only a column that is called "demand" is one. */
  private findAmount(amount: Amount): number {
    const { columns } = this;
    if (
      amount !== "demand" ||
      columns.isNamed(amount) ||
      columns.candidates("leaderDemand").length === 0
    ) {
      return columns.find(amount);
    }
    const column = columns.table.columns.findIndex((name) => name.toLowerCase() === "demand");
    return column < 0 ? column : columns.assign(amount, column);
  }

  /** Among nodes with two weights, a plain demand counts for both sides. */
  private addTwoWeights(row: Row, node: number, demand: number, part: number): void {
    for (const side of ["leaderDemand", "followerDemand"] as const) {
      const own = this.readers[side]?.read(row, 0) ?? 0;
      this.noData.watch(row, own);
      if (own > 0 && demand > 0)
        this.refuse(row, `the row has both a demand and a ${side}. Give one or the other.`);
      const values = this.values[side];
      if (values) values[node] = exactSum(values[node], part * own + demand);
    }
  }

  private setShare(row: Row, node: number, share: number): void {
    const shares = this.values.followerShare;
    if (!shares || Number.isNaN(share)) return;
    if (share > 1) this.refuse(row, `the followerShare is ${share}. Give a number from 0 to 1.`);
    else if (shares[node] >= 0 && shares[node] !== share)
      this.refuse(
        row,
        `an earlier row gives this node the followerShare ${shares[node]}. Give each node one.`,
      );
    else shares[node] = share;
  }

  private refuse(row: Row, text: string): void {
    this.context.report.problem("invalid-input", this.columns.table.placeOf(row.line), text);
  }
}

/** 0.1 + 0.2 is 0.3 here, so that a node's total does not depend on the order of its rows. */
function exactSum(sum: number, value: number): number {
  return sum === 0 ? value : Number((sum + value).toPrecision(15));
}
