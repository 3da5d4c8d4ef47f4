import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { GROUPED, parseNumber } from "../table/number-text.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";

const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads a column of lengths or demands, and makes sure that it has one decimal mark throughout. */
export class AmountColumn {
  private firstPoint: string | undefined;
  private firstComma: string | undefined;
  private pointLine = -1;
  private commaLine = -1;
  private commaIsDecimal: boolean;
  private readonly table: Table;
  private readonly column: number;
  private readonly role: string;
  private readonly context: Context;

  constructor(table: Table, column: number, role: string, context: Context) {
    this.table = table;
    this.column = column;
    this.role = role;
    this.context = context;
    this.commaIsDecimal = table.decimalComma === true || context.options.decimalComma === true;
  }

  /** A cell's value. A bad one is reported and counts as 0. Without `blank`, so does an empty one. */
  read(row: Row, blank?: number): number {
    const plain = row.plainNumber(this.column);
    if (plain >= 0 && this.firstPoint !== undefined) return plain;
    if (plain >= 0 && !row.hasPoint(this.column)) return plain;

    const text = row.text(this.column).trim();
    if (text === "" && blank !== undefined) return blank;
    const value = parseNumber(text);
    if (!(value >= 0 && value < Infinity)) {
      this.refuse(row, text, value);
      return 0;
    }
    if (text.includes(",")) {
      this.commaIsDecimal ||= !THOUSANDS_OR_DECIMALS.test(text);
      if (this.firstComma === undefined) [this.firstComma, this.commaLine] = [text, row.line];
    } else if (text.includes(".") && this.firstPoint === undefined) {
      [this.firstPoint, this.pointLine] = [text, row.line];
    }
    return value;
  }

  /** Call this after the last row. */
  checkMarks(): void {
    const { firstComma, firstPoint, table } = this;
    const { report, options } = this.context;
    if (firstPoint !== undefined && (firstComma !== undefined || options.decimalComma)) {
      const comma =
        firstComma === undefined
          ? say`${option("decimalComma", true)} is given`
          : `${table.placeOf(this.commaLine)} has ${quote(firstComma)}`;
      report.problem(
        "ambiguous-input",
        table.placeOf(this.pointLine),
        say`the ${this.role} ${quote(firstPoint)} has a point, but ${comma}. Use one decimal mark, and no thousands separators.`,
      );
    } else if (firstComma !== undefined && !this.commaIsDecimal) {
      report.problem(
        "ambiguous-input",
        table.placeOf(this.commaLine),
        say`the comma in the ${this.role} ${quote(firstComma)} could mark decimals or thousands. Give ${option("decimalComma", true)}, or remove the thousands separators.`,
      );
    } else if (firstComma !== undefined) {
      report.note(
        `The column ${quote(table.columns[this.column])} of ${table.name} was read with decimal commas.`,
      );
    }
  }

  private refuse(row: Row, text: string, value: number): void {
    const { report } = this.context;
    const place = this.table.placeOf(row.line);
    const subject = `the ${this.role} in ${quote(this.table.columns[this.column])}`;
    if (text === "") {
      report.problem(
        "missing-number",
        place,
        say`${subject} is missing. Give every edge a length, or give ${option("unitLengths", true)} to count each as 1.`,
      );
    } else if (value < 0) {
      report.problem(
        "negative-number",
        place,
        `${subject} is negative (${text}). Give a number, 0 or more.`,
      );
    } else if (GROUPED.test(text)) {
      report.problem(
        "ambiguous-input",
        place,
        `${subject}, ${quote(text)}, has thousands separators. Save the numbers without them.`,
      );
    } else {
      report.problem(
        "non-finite-number",
        place,
        `${subject}, ${quote(text)}, is not a finite number. Give a number, 0 or more, or remove the row if it holds no data.`,
      );
    }
  }
}
