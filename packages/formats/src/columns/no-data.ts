import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { parseNumber } from "../table/number-text.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote, quoteAll } from "../words.js";
import { GreatestValue } from "./greatest-value.js";
import { valueKey } from "./skip.js";

const GROUP_MARKS = /(?<=\d)[\s,.'](?=\d{3}(\D|$))/g;

/** Tells the rows whose demand is a code that the option `skipDemand` names, and warns of one that it does not. */
export class NoData {
  private readonly greatest = new GreatestValue();
  private lastLine = -1;
  private readonly keys: readonly string[];
  private readonly numbers: readonly number[];
  private readonly table: Table;
  private readonly columns: readonly number[];
  private readonly context: Context;

  /** @param columns - Those with demands. */
  constructor(table: Table, columns: readonly number[], context: Context) {
    this.table = table;
    this.columns = columns;
    this.context = context;
    this.keys = (context.options.skipDemand ?? []).map((code) => valueKey(code));
    this.numbers = this.keys.map((key) => parseNumber(key)).filter(Number.isFinite);
  }

  isSkipped(row: Row): boolean {
    return this.keys.length > 0 && this.columns.some((column) => this.isCode(row.text(column)));
  }

  /** A row that is shared among several nodes comes once for each, and counts once. */
  watch(row: Row, demand: number): void {
    if (row.line !== this.lastLine) this.greatest.add(demand);
    this.lastLine = row.line;
  }

  finish(): void {
    const { table, keys, greatest } = this;
    const { report } = this.context;
    if (this.columns.length === 0) return;
    if (keys.length > 0) this.noteSkipped();
    if (!greatest.isSuspect || greatest.count === 1) return;
    const { value, count, next } = greatest;
    report.warn(
      say`${table.name} has the demand ${value} in ${counted(count, "row")}, and no other above ${next}. If that stands for no data, leave those rows out with ${option("skipDemand", String(value))}.`,
    );
  }

  private noteSkipped(): void {
    const { table } = this;
    const { options, report } = this.context;
    let [rows, skipped] = [0, 0];
    table.scan((row) => {
      rows++;
      if (this.isSkipped(row)) skipped++;
    }, Infinity);
    const codes = quoteAll(options.skipDemand ?? []);
    const column = quote(table.columns[this.columns[0]]);
    if (skipped > 0 && skipped === rows)
      report.problem(
        "empty",
        table.name,
        say`${option("skipDemand")} leaves no row. Name only the values that stand for no data.`,
      );
    else if (skipped > 0)
      report.note(
        `Left out the demand of ${counted(skipped, "row")} of ${table.name} with ${codes} in ${column}.`,
      );
    else
      report.warn(
        say`No row of ${table.name} has ${codes} in ${column}, so ${option("skipDemand")} leaves nothing out.`,
      );
  }

  private isCode(text: string): boolean {
    if (this.keys.includes(valueKey(text))) return true;
    return [text, text.replace(GROUP_MARKS, "")].some((form) =>
      this.numbers.includes(parseNumber(form.trim())),
    );
  }
}
