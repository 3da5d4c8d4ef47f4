import { viewOf } from "../../table/byte-ranges.js";
import type { EndQueue } from "../../table/end-queue.js";
import type { IdTable } from "../../table/id-table.js";
import type { Row } from "../../table/table.js";
import { quote } from "../../words.js";
import { Kind, type Sheet } from "./sheet.js";

/** Throws an error for a cell. */
export type RefuseCell = (row: number, column: number, text: string) => never;

/** A sheet's row, whose ids are looked up as bytes. Its `line` is its place among the filled rows. */
export class SheetRow implements Row {
  line = 0;
  private readonly sheet: Sheet;
  private readonly texts: DataView;
  private readonly columns: readonly number[];
  /** For each column of the sheet, the last cell that was seen in it. */
  private readonly cells: Int32Array;
  private readonly refuse: RefuseCell | undefined;

  /**
   * @param columns - The sheet's column for each of the table's.
   * @param refuse - Is called when a cell is used whose value the file does not have.
   */
  constructor(sheet: Sheet, columns: readonly number[], refuse?: RefuseCell) {
    this.sheet = sheet;
    this.texts = viewOf(sheet.texts.bytes);
    this.columns = columns;
    this.cells = new Int32Array((columns.at(-1) ?? 0) + 1).fill(-1);
    this.refuse = refuse;
  }

  moveTo(line: number): this {
    const { firstCell, column } = this.sheet;
    this.line = line;
    for (let cell = firstCell[line]; cell < firstCell[line + 1]; cell++)
      if (column[cell] < this.cells.length) this.cells[column[cell]] = cell;
    return this;
  }

  text(column: number): string {
    const cell = this.use(column);
    return cell < 0 ? "" : this.sheet.texts.text(this.sheet.content[cell]);
  }

  isBlank(column: number): boolean {
    return this.cellAt(column) < 0;
  }

  isNumber(column: number): boolean {
    const kind = this.sheet.kind[this.cellAt(column)];
    return kind === Kind.number || kind === Kind.zeroFormula;
  }

  plainNumber(column: number): number {
    return this.isNumber(column) ? Number(this.text(column)) : NaN;
  }

  /** The point of a stored number is not one that the user wrote. */
  hasPoint(column: number): boolean {
    return !this.isNumber(column) && this.text(column).includes(".");
  }

  intern(column: number, ids: IdTable): number {
    const { starts } = this.sheet.texts;
    const id = this.useAsId(column);
    return id < 0 ? ids.intern("") : ids.internBytes(this.texts, starts[id], starts[id + 1]);
  }

  enqueue(column: number, queue: EndQueue): void {
    const { starts } = this.sheet.texts;
    const id = this.useAsId(column);
    queue.addBytes(this.texts, id < 0 ? 0 : starts[id], id < 0 ? 0 : starts[id + 1]);
  }

  find(column: number, ids: IdTable): number {
    const { starts } = this.sheet.texts;
    const cell = this.use(column);
    if (cell < 0) return ids.indexOf("");
    const id = this.sheet.content[cell];
    return ids.findBytes(this.texts, starts[id], starts[id + 1]);
  }

  private cellAt(column: number): number {
    const cell = this.cells[this.columns[column]];
    const { firstCell } = this.sheet;
    return cell >= firstCell[this.line] && cell < firstCell[this.line + 1] ? cell : -1;
  }

  private use(column: number): number {
    const cell = this.cellAt(column);
    if (cell >= 0 && this.sheet.lacksValue(cell)) {
      this.refuse?.(
        this.line,
        this.columns[column],
        "holds a formula whose value is not stored. Open the workbook in a spreadsheet program, have it calculated, and save it.",
      );
    }
    return cell;
  }

  /** Two failed lookups would otherwise meet in a node called #N/A. */
  private useAsId(column: number): number {
    const cell = this.use(column);
    if (cell < 0) return cell;
    if (this.sheet.kind[cell] === Kind.error) {
      const text = `holds the error ${quote(this.text(column))}, not an id. Correct it.`;
      this.refuse?.(this.line, this.columns[column], text);
    }
    return this.sheet.content[cell];
  }
}
