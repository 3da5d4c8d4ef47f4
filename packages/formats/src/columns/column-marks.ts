import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { isTwoWay, markOf, parseNumber, valueWith, type Mark } from "../table/number-text.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";
import { findPointAmount, findWitness, type Witness } from "./mark-evidence.js";

interface Cell {
  readonly text: string;
  readonly line: number;
}

const PLAIN_COMMA = /^\d+,\d+$/;

const nameOf = (sign: string): string => (sign === "." ? "point" : "comma");
const signIn = (text: string): Mark => (text.includes(".") ? "." : ",");

/** Reads the numbers of one column with the file's decimal mark, and says what that took. */
export class ColumnMarks {
  /** Whether a plain decimal such as 1.250 needs no second look. */
  hasPoints = false;
  /** The same for 1,250. */
  hasCommas = false;
  /** The first cell that was read with each decimal mark. */
  private readonly first: Partial<Record<Mark, Cell>> = {};
  /** The first cell that could be read both ways, and how it was. */
  private twoWay: (Cell & { mark: Mark; witness: Witness | undefined }) | undefined;
  private readonly table: Table;
  private readonly column: number;
  private readonly context: Context;

  constructor(table: Table, column: number, context: Context) {
    this.table = table;
    this.column = column;
    this.context = context;
  }

  /** The value of a number that a row has as text, or NaN. */
  read(text: string, line: number): number {
    if (this.hasCommas && PLAIN_COMMA.test(text)) return Number(text.replace(",", "."));
    const isOpen = isTwoWay(text);
    const mark = isOpen ? this.settle(text, line) : markOf(text);
    if (!mark) return parseNumber(text);
    this.first[mark] ??= { text, line };
    this.hasPoints ||= mark === ".";
    this.hasCommas ||= mark === "," && !isOpen;
    return valueWith(text, mark);
  }

  /** Call this after the last row. */
  finish(role: string): void {
    const { table, twoWay } = this;
    const { report, options } = this.context;
    const { ".": point, ",": comma } = this.first;
    if (point && (comma || options.decimalComma)) {
      const other = comma
        ? `${table.placeOf(comma.line)} has ${quote(comma.text)}`
        : say`${option("decimalComma", true)} is given`;
      report.problem(
        "ambiguous-input",
        table.placeOf(point.line),
        say`the ${role} ${quote(point.text)} has a ${point.text.includes(".") ? "point" : "comma between thousands"}, but ${other}. Use one decimal mark throughout.`,
      );
      return;
    }
    const isGuess = twoWay && !twoWay.witness && !options.decimalComma;
    if (isGuess && comma && !table.decimalComma) {
      report.problem(
        "ambiguous-input",
        table.placeOf(comma.line),
        say`the comma in the ${role} ${quote(comma.text)} could mark decimals or thousands. Give ${option("decimalComma", true)}, or remove the thousands separators.`,
      );
      return;
    }
    if (comma?.text.includes(",")) this.noteCommas();
    if (twoWay && !options.decimalComma) this.noteTwoWay(twoWay, twoWay.mark, twoWay.witness);
  }

  private settle(text: string, line: number): Mark {
    const { table, column, context } = this;
    if (!this.twoWay) {
      const witness = context.options.decimalComma
        ? undefined
        : (this.ownWitness() ?? findWitness(table, column, context));
      const mark = context.options.decimalComma ? "," : (witness?.mark ?? signIn(text));
      this.twoWay = { text, line, mark, witness };
    }
    return this.twoWay.witness || context.options.decimalComma ? this.twoWay.mark : signIn(text);
  }

  private ownWitness(): Witness | undefined {
    const mark = this.first["."] ? "." : ",";
    const cell = this.first[mark];
    return cell && { ...cell, mark, table: this.table, column: this.column, isAmount: true };
  }

  private noteCommas(): void {
    const { table, column, context } = this;
    const point = findPointAmount(table, context);
    const others = point
      ? ` The column ${quote(point.table.columns[point.column])} has decimal points, as in ${quote(point.text)}, so check that both are meant.`
      : "";
    context.report.note(
      `The column ${quote(table.columns[column])} of ${table.name} was read with decimal commas.${others}`,
    );
  }

  private noteTwoWay({ text, line }: Cell, mark: Mark, witness: Witness | undefined): void {
    const { table, column } = this;
    const sign = signIn(text);
    const reading = `${table.placeOf(line)}: ${quote(text)} in ${quote(table.columns[column])} was read as ${valueWith(text, mark)}`;
    if (witness && sign !== mark) {
      this.context.report.note(
        `${reading}, because ${quote(witness.text)} at ${witness.table.placeOf(witness.line)} shows that the file's decimal mark is the ${nameOf(mark)}.`,
      );
      return;
    }
    // Between semicolons, coordinates often have points while the amounts have commas.
    if (witness && (witness.isAmount || mark === "," || !table.decimalComma)) return;
    const remedy =
      sign === "." ? say`give ${option("decimalComma", true)}` : "remove the thousands separators";
    this.context.report.note(say`${reading}. If it means ${text.replace(sign, "")}, ${remedy}.`);
  }
}

/** Reads a column of coordinates. They may be negative, and a bad one is NaN. */
export function coordinateReader(
  table: Table,
  column: number,
  isDegrees: boolean,
  context: Context,
): (row: Row) => number {
  let mark: Mark | "unknown" | undefined;
  return (row) => {
    const text = row.text(column).trim();
    // No longitude or latitude has thousands.
    if (isDegrees || !isTwoWay(text) || table.isNumber?.(row.line, column))
      return parseNumber(text);
    mark ??=
      findWitness(table, column, context)?.mark ?? (context.options.decimalComma ? "," : "unknown");
    return mark === "unknown" ? parseNumber(text) : valueWith(text, mark);
  };
}
