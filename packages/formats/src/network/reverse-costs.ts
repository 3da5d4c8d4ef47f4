import type { Wording } from "@tree/graph";
import { AmountColumn } from "../columns/amount-column.js";
import { closesWay, type CostPair } from "../columns/cost-pairs.js";
import { saysNothing } from "../columns/one-way-codes.js";
import { valueKey } from "../columns/skip.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import { UNSAID, type Stated } from "./one-way-columns.js";

/** Reads a cost for each way. Where the lengths are from elsewhere, it only tells the closed ways. */
export class ReverseCosts {
  /** The length of the way back, if the costs are the lengths. A closed way has that of the open one. */
  readonly reverseLength: Float64Array | undefined;
  private readonly direction: Int8Array;
  private readonly backs: AmountColumn | undefined;
  private readonly table: Table;
  private readonly pair: CostPair;
  private blanks = 0;
  private hasUnequal = false;

  constructor(table: Table, pair: CostPair, areLengths: boolean, context: Context) {
    this.table = table;
    this.pair = pair;
    this.direction = new Int8Array(table.rowLimit);
    if (!areLengths) return;
    this.backs = new AmountColumn(table, pair.back, "length", context);
    this.reverseLength = new Float64Array(table.rowLimit);
  }

  /** @returns The edge's length. */
  add(row: Row, edge: number, lengths: AmountColumn | undefined): number {
    const { table, backs, reverseLength } = this;
    const { there, back } = this.pair;
    const isBlank = !(row.plainNumber(back) >= 0) && saysNothing(valueKey(row.text(back)));
    const way = closesWay(table, row, back) ? 1 : !isBlank && closesWay(table, row, there) ? -1 : 0;
    this.direction[edge] = way;
    if (isBlank) this.blanks++;
    if (!backs || !reverseLength) {
      this.hasUnequal ||= way === 0 && !isBlank && row.text(there) !== row.text(back);
      return lengths?.read(row) ?? 1;
    }
    const length = (way < 0 ? backs : lengths)?.read(row) ?? 1;
    reverseLength[edge] = way !== 0 || isBlank ? length : backs.read(row);
    return length;
  }

  /** Call this after the last row. A way that a cost closes is closed, whatever else is stated. */
  finish(count: number, other: Stated | undefined): Stated {
    const { table, blanks } = this;
    this.backs?.finish();
    const [there, back] = [this.pair.there, this.pair.back].map((column) => table.columns[column]);
    const doubts: Wording[] = [];
    if (blanks > 0 && table.fixed?.length === undefined)
      doubts.push(
        `${quote(back)} is blank for ${counted(blanks, "edge")}, where the way back is taken to be as long as the way there. Write -1 to close it.`,
      );
    if (this.hasUnequal)
      doubts.push(
        say`${quote(there)} and ${quote(back)} differ, but are only used to tell which ways are closed. Give ${option("length", there)} to travel by them.`,
      );
    const closing = this.direction.subarray(0, count);
    const how = closing.some(Boolean) ? " (a negative cost closes that way)" : "";
    return {
      direction: closing.map((way, edge) => {
        const said = other?.direction[edge] ?? UNSAID;
        return way === 0 && said !== UNSAID ? said : way;
      }),
      sources: [`the columns ${quote(there)} and ${quote(back)}${how}`, ...(other?.sources ?? [])],
      doubts: doubts.concat(other?.doubts ?? []),
    };
  }
}
