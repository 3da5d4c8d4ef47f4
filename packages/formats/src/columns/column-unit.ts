import type { Report } from "../report.js";
import { bareName } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { unitInName, unitSymbol, type Quantity } from "../table/unit-names.js";
import { quote } from "../words.js";

const UNIT_WORD = /units?(ofmeasure(ment)?)?|^measure$|uom|einheit|unit[ée]|unidad|eenheid/;
const NO_UNIT = /^(|none|null|n\/?a|nan|-)$/i;

interface Spelling {
  readonly text: string;
  /** What is compared: a known unit's symbol, or else the word without a plural's s. */
  readonly key: string;
  readonly symbol: string | undefined;
}

/** Makes sure that a column of amounts has one unit: in its name, its cells and a column of units. */
export class ColumnUnit {
  /** The column that gives each row's unit, or -1. */
  readonly unitColumn: number;
  /** Whether that column says whose units it has. One called `unit` may hold anything. */
  private readonly isOwn: boolean;
  private readonly inName: string | undefined;
  private inCells: Spelling | undefined;
  private inColumn: Spelling | undefined;
  private lastInColumn = "";
  private cellsLine = -1;
  private readonly table: Table;
  private readonly name: string;
  private readonly quantity: Quantity;
  private readonly report: Report;

  constructor(table: Table, column: number, quantity: Quantity, report: Report) {
    this.table = table;
    this.name = table.columns[column];
    this.quantity = quantity;
    this.report = report;
    this.inName = unitInName(this.name, quantity);
    const owners = table.columns.map((name) =>
      UNIT_WORD.test(bareName(name)) ? bareName(name).replace(UNIT_WORD, "") : undefined,
    );
    const ownNames =
      quantity === "length" ? /^(of)?(len(gth)?|dist(ance)?|längen)$/ : /^(demand|load)$/;
    const own = owners.findIndex(
      (owner) => owner && (owner === bareName(this.name) || ownNames.test(owner)),
    );
    this.isOwn = own >= 0;
    this.unitColumn = own >= 0 ? own : owners.findIndex((owner, i) => owner === "" && i !== column);
  }

  /** The unit, as far as the rows so far tell it. */
  get unit(): string | undefined {
    const { inCells, inColumn } = this;
    const ofColumn = inColumn?.symbol ?? (this.isOwn ? inColumn?.text : undefined);
    if (!inCells && this.inName && ofColumn && ofColumn !== this.inName) return undefined;
    return inCells?.symbol ?? inCells?.text ?? this.inName ?? ofColumn;
  }

  /** Takes the unit that stands in a cell, behind its number. */
  addFromCell(row: Row, text: string): void {
    if (text === this.inCells?.text) return;
    const spelling = this.spell(text);
    if (this.inCells) {
      if (spelling.key !== this.inCells.key) this.refuse(row, text, this.inCells.text);
      return;
    }
    this.inCells = spelling;
    this.cellsLine = row.line;
    if (this.inName && spelling.symbol && spelling.symbol !== this.inName)
      this.refuse(row, text, this.name, "the column is called");
  }

  /** Takes a row's cell in the column of units. */
  addFromColumn(row: Row): void {
    const text = row.text(this.unitColumn).trim();
    if (text === this.lastInColumn || NO_UNIT.test(text)) return;
    const spelling = this.spell(text);
    const other = this.quantity === "length" ? "demand" : "length";
    if (!this.isOwn && (unitSymbol(text, other) || /^\d/.test(text))) return;
    const first = (this.inColumn ??= spelling);
    // The units W and E of a building are not watts and something else.
    const areUnits = [spelling, first].every(({ text, symbol }) => symbol ?? text.length > 1);
    if (
      spelling.key !== first.key &&
      (this.isOwn || (areUnits && (spelling.symbol ?? first.symbol)))
    )
      this.refuse(row, text, first.text);
    else this.lastInColumn = text;
  }

  /** @param bareLine - The first line with a number other than 0 and no unit, or -1. */
  finish(bareLine: number): void {
    const { inCells, table } = this;
    if (!inCells) return;
    const stated = this.inName ?? this.inColumn?.key;
    if (bareLine < 0 || stated === inCells.key) return;
    this.report.problem(
      "ambiguous-input",
      table.placeOf(bareLine),
      `the ${this.quantity} has no unit, but ${table.placeOf(this.cellsLine)} has ${quote(inCells.text)}. Give all cells of ${quote(this.name)} the same unit, or none.`,
    );
  }

  private spell(text: string): Spelling {
    const symbol = unitSymbol(text, this.quantity);
    return { text, symbol, key: symbol ?? text.toLowerCase().replace(/s?\.?$/, "") };
  }

  private refuse(row: Row, unit: string, other: string, source = "earlier rows have"): void {
    this.report.problem(
      "ambiguous-input",
      this.table.placeOf(row.line),
      `the unit is ${quote(unit)}, but ${source} ${quote(other)}. Convert all ${this.quantity}s to one unit.`,
    );
  }
}
