import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { Row, Table } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";
import { quote } from "../words.js";
import { ColumnMarks } from "./column-marks.js";
import { ColumnUnit } from "./column-unit.js";

const LONG_DECIMAL = /^\d{1,20}\.\d{4,}$/;

/** Reads a column of lengths or demands row by row, with one decimal mark and one unit throughout. */
export class AmountColumn {
  /** The first line with a number other than 0 and no unit. */
  private bareLine = -1;
  private readonly marks: ColumnMarks;
  private readonly units: ColumnUnit;
  private readonly table: Table;
  private readonly column: number;
  private readonly role: string;
  private readonly context: Context;

  constructor(table: Table, column: number, role: string, context: Context) {
    this.table = table;
    this.column = column;
    this.role = role;
    this.context = context;
    this.marks = new ColumnMarks(table, column, context);
    this.units = new ColumnUnit(
      table,
      column,
      role === "length" || role === "distance" ? "length" : "demand",
      context.report,
    );
  }

  get unit(): string | undefined {
    return this.units.unit;
  }

  /** A cell's value. A bad one is reported and counts as `bad`. Without `blank`, so does an empty one. */
  read(row: Row, blank?: number, bad = 0): number {
    const { column, units, marks } = this;
    if (units.unitColumn >= 0 && !row.isBlank(column)) units.addFromColumn(row);
    const plain = row.plainNumber(column, marks.hasCommas);
    const isSettled = marks.hasPoints || marks.hasCommas;
    if (plain >= 0 && this.bareLine >= 0 && (isSettled || !row.hasPoint(column))) return plain;
    return plain === 0 ? 0 : this.readText(row, blank, bad);
  }

  /** Call this after the last row. */
  finish(): void {
    this.marks.finish(this.role);
    this.units.finish(this.bareLine);
  }

  private readText(row: Row, blank: number | undefined, bad: number): number {
    const text = row.text(this.column).trim();
    if (text === "" && blank !== undefined) return blank;
    // Routing tools write all 17 digits, which are too many for `plainNumber`.
    if (this.marks.hasPoints && this.bareLine >= 0 && LONG_DECIMAL.test(text)) return Number(text);
    const isStored = text !== "" && this.table.isNumber?.(row.line, this.column);
    let value = isStored ? Number(text) : this.marks.read(text, row.line);
    let unit = "";
    if (Number.isNaN(value)) {
      const parts = splitUnit(text);
      value = this.marks.read(parts[0].replace(/^−/, "-"), row.line);
      unit = parts[1];
    }
    if (!(value >= 0 && value < Infinity)) {
      this.refuse(row, text, value);
      return bad;
    }
    if (unit !== "") this.units.addFromCell(row, unit);
    else if (this.bareLine < 0 && value > 0) this.bareLine = row.line;
    return value;
  }

  private refuse(row: Row, text: string, value: number): void {
    const { report } = this.context;
    const place = this.table.placeOf(row.line);
    const name = this.table.columns[this.column];
    const subject = name === this.role ? `the ${name}` : `the ${this.role} in ${quote(name)}`;
    const orSkip = /demand$/i.test(this.role)
      ? say` If it stands for no data, leave such rows out with ${option("skipDemand", text)}.`
      : "";
    if (text === "") {
      report.problem(
        "missing-number",
        place,
        say`the ${this.role} in ${quote(name)} is missing. Give every edge a length, or give ${option("unitLengths", true)} to count each as 1.`,
      );
    } else if (value < 0) {
      report.problem(
        "negative-number",
        place,
        say`${subject} is negative (${text}). Give a number, 0 or more${this.role === "distance" ? ", or leave the cell empty where there is no way" : ""}.${orSkip}`,
      );
    } else {
      report.problem(
        "non-finite-number",
        place,
        say`${subject}, ${quote(text)}, is not a finite number. Give a number, 0 or more, or remove the row if it holds no data.${orSkip}`,
      );
    }
  }
}
