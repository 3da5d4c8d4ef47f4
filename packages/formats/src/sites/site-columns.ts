import { AmountColumn } from "../columns/amount-column.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { Report } from "../report.js";
import { bareName, columnsCalled, tierOf } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";

const SITE = "(site|store|shop|branch|outlet|lot|candidate|facility|school|clinic|filiale|loja)";
/** The usual names of a column of names, most telling first. */
const NAMES = [
  /^(name|label)$/,
  new RegExp(`^(${SITE}(name|label)|title|nome|nombre|nom|naam|bezeichnung)$`),
  new RegExp(`^${SITE}(id|no|nr|number|code)?$`),
];
export const BRAND = /^(brand|chain|banner|fascia)(name)?$/;

/** What the option `brand` says: the column, and the values in it that are the leader's. */
export interface OwnBrands {
  readonly column: string;
  readonly values: readonly string[];
}

export function ownBrands({ options, report }: Context): OwnBrands | undefined {
  const given = [options.brand ?? []].flat();
  if (given.length === 0) return undefined;
  const pairs = given.map((text) => /^([^=]+)=(.+)$/s.exec(text)?.slice(1) ?? []);
  const column = pairs[0].at(0)?.trim();
  const odd = pairs.findIndex((pair) => pair.at(0)?.trim() !== column);
  if (column !== undefined && odd < 0) return { column, values: pairs.map(([, value]) => value) };
  throw report.fatal(
    "invalid-option",
    quote(given[Math.max(0, odd)]),
    say`give ${option("brand")} as COLUMN=VALUE, such as brand=Corner. If it is repeated, name the same column each time.`,
  );
}

/** Reads what a table of sites says of each, besides where it is. */
export class SiteColumns {
  private readonly table: Table;
  private readonly names: number[];
  private readonly brand: number;
  private readonly shown: number[];
  private readonly amounts: Partial<Record<"size" | "cost", AmountColumn>> = {};

  /**
   * @param idColumn - The column that names the nodes, or -1.
   * @param hasCosts - Whether a cost counts. If not, a cell such as "owned" is no fault.
   */
  constructor(table: Table, idColumn: number, hasCosts: boolean, context: Context) {
    const { options } = context;
    const called = (name?: string): number[] =>
      name === undefined ? [] : columnsCalled(table.columns, name);
    const fitting = (pattern: RegExp): number[] =>
      table.columns.flatMap((name, column) => (pattern.test(bareName(name)) ? column : []));
    this.table = table;
    this.names = [called(options.label), ...NAMES.map(fitting)]
      .flat()
      .filter((column) => column !== idColumn);
    this.brand = called(ownBrands(context)?.column).at(0) ?? fitting(BRAND).at(0) ?? -1;
    this.shown = table.columns.flatMap((name, column) =>
      name !== "" && tierOf(name, "geometry") < 0 ? column : [],
    );
    for (const role of ["size", "cost"] as const) {
      const column = called(options[role]).at(0);
      const own = role === "size" || hasCosts ? context : { ...context, report: new Report() };
      if (column !== undefined) this.amounts[role] = new AmountColumn(table, column, role, own);
    }
  }

  nameOf(row: Row): string {
    return this.names.reduce((name, column) => name || row.text(column).trim(), "");
  }

  brandOf(row: Row): string {
    return this.brand < 0 ? "" : row.text(this.brand).trim();
  }

  /** NaN where the cell is empty or the column is absent. */
  amountOf(role: "size" | "cost", row: Row): number {
    return this.amounts[role]?.read(row, NaN, NaN) ?? NaN;
  }

  /** All cells but a geometry. A plain list has none. */
  cellsOf(row: Row): Record<string, string> | undefined {
    const { columns } = this.table;
    if (columns.length === 1 && this.table.fixed?.id) return undefined;
    return Object.fromEntries(this.shown.map((column) => [columns[column], row.text(column)]));
  }

  /** Call this after the last row. */
  finish(): void {
    this.amounts.size?.finish();
    this.amounts.cost?.finish();
  }
}
