import { limits } from "../../open/limits.js";
import { dateAt, dateText, type NumberStyles } from "./number-styles.js";
import { withRoom } from "../with-room.js";
import type { TextPool } from "./text-pool.js";
import { codeOf, type Tag, type XmlHandler } from "../xml-scanner.js";

/** What a cell holds. `zeroFormula` is a formula whose stored value is 0. */
export const Kind = { text: 0, number: 1, error: 2, bareFormula: 3, zeroFormula: 4 } as const;

/** What the cells of all sheets refer to. */
export interface SheetSetting {
  /** Its first texts are the shared strings. */
  readonly texts: TextPool;
  readonly sharedCount: number;
  readonly styles: NumberStyles;
  readonly countsFrom1904: boolean;
  /** Whether the file asks for its formulas to be calculated when it is opened. */
  readonly wantsCalculation: boolean;
  readonly refuse: (code: "invalid-input" | "too-large", text: string) => never;
}

const [DATA, COLUMNS, ROW, CELL, FORMULA, VALUE, INLINE, MERGE] = /* @__PURE__ */ [
  "sheetData",
  "col",
  "row",
  "c",
  "f",
  "v",
  "is",
  "mergeCell",
].map(codeOf);
const [REFERENCE, STYLE, TYPE, HIDDEN] = /* @__PURE__ */ ["r", "s", "t", "hidden"].map(codeOf);
const [SHARED, BOOLEAN, DATE, ERROR, NUMBER] = /* @__PURE__ */ ["s", "b", "d", "e", "n"].map(
  codeOf,
);
/** The types `str` and `inlineStr`. */
const OWN_TEXT = 0;
export const MOST_COLUMNS = 16_384;

/** The filled cells of a sheet, row by row. Empty cells and rows take no room. */
export class Sheet implements XmlHandler {
  readonly texts: TextPool;
  rowCount = 0;
  /** Each row's number as the user sees it. */
  rowNumber = new Int32Array(16);
  isRowHidden = new Uint8Array(16);
  /** The cells of row i end where those of row i + 1 start. */
  firstCell = new Int32Array(17);
  cellCount = 0;
  column = new Uint16Array(64);
  kind = new Uint8Array(64);
  /** Each cell's number in the pool of texts. */
  content = new Int32Array(64);
  /** The first and the last of each run of hidden columns. */
  readonly hiddenColumns: [number, number][] = [];
  /** Such as `A2:A3`. */
  readonly mergedRanges: string[] = [];
  isDone = false;

  private isInData = false;
  private hasResults = false;
  private readonly row = { number: 0, isHidden: false };
  private readonly cell = { column: -1, type: 0, style: 0, isFormula: false, hasValue: false };
  private readonly setting: SheetSetting;
  private readonly mostRows: number;

  constructor(setting: SheetSetting, mostRows: number) {
    this.setting = setting;
    this.texts = setting.texts;
    this.mostRows = mostRows;
  }

  /** Libraries that cannot calculate store no value with a formula, or 0 with every one. */
  lacksValue(cell: number): boolean {
    const kind = this.kind[cell];
    return (
      kind === Kind.bareFormula ||
      (kind === Kind.zeroFormula && this.setting.wantsCalculation && !this.hasResults)
    );
  }

  refuseSize(): never {
    return this.setting.refuse(
      "too-large",
      `a sheet has more than the limit of ${limits.sheetCells} filled cells. Delete columns that are not needed, or save it as CSV.`,
    );
  }

  open(name: number, tag: Tag): void {
    const { cell } = this;
    if (!this.isInData) {
      this.isInData = name === DATA;
      if (name === MERGE && this.mergedRanges.length < limits.items)
        this.mergedRanges.push(tag.text("ref"));
      if (name === COLUMNS && tag.isSet(HIDDEN) && this.hiddenColumns.length < MOST_COLUMNS)
        this.hiddenColumns.push([Number(tag.text("min")) - 1, Number(tag.text("max")) - 1]);
    } else if (name === CELL) this.openCell(tag);
    else if (name === ROW) {
      this.row.number = digitsOf(tag, tag.find(REFERENCE)) || this.row.number + 1;
      this.row.isHidden = tag.isSet(HIDDEN);
      cell.column = -1;
    } else {
      if (name === FORMULA) cell.isFormula = true;
      if (name === VALUE || name === INLINE) {
        cell.hasValue = true;
        this.texts.drop();
      }
      this.texts.passTag(name, true);
    }
  }

  text(bytes: Uint8Array, start: number, stop: number): void {
    this.texts.append(bytes, start, stop);
  }

  close(name: number): void {
    if (!this.isInData) return;
    if (name === CELL) this.closeCell();
    else if (name === ROW) this.closeRow();
    else if (name === DATA) this.isInData = false;
    else this.texts.passTag(name, false);
  }

  private openCell(tag: Tag): void {
    const { cell } = this;
    const { bytes, starts, stops } = tag;
    cell.column++;
    cell.type = NUMBER;
    cell.style = 0;
    cell.isFormula = cell.hasValue = false;
    this.texts.drop();
    for (let i = 0; i < tag.count; i++) {
      const name = tag.names[i];
      if (name === TYPE) cell.type = stops[i] - starts[i] === 1 ? bytes[starts[i]] : OWN_TEXT;
      else if (name === STYLE) cell.style = digitsOf(tag, i);
      else if (name === REFERENCE) {
        let place = 0;
        for (let at = starts[i]; at < stops[i] && bytes[at] > 64; at++)
          place = 26 * place + (bytes[at] & 31);
        if (place > 0) cell.column = place - 1;
      }
    }
  }

  private closeCell(): void {
    const { cell, texts } = this;
    const isEmpty = texts.draftLength === 0;
    if (isEmpty && cell.isFormula && !(cell.hasValue && cell.type === OWN_TEXT)) {
      texts.draft = "(formula without a value)";
      this.add(Kind.bareFormula, texts.keep());
      return;
    }
    if (isEmpty) return;
    const kind = cell.type === SHARED ? Kind.text : this.tidy();
    const content = cell.type === SHARED ? this.sharedString() : texts.keep();
    const isZero = cell.isFormula && kind === Kind.number && Number(texts.text(content)) === 0;
    this.hasResults ||= cell.isFormula && !isZero;
    if (!texts.isEmpty(content)) this.add(isZero ? Kind.zeroFormula : kind, content);
  }

  private sharedString(): number {
    const index = this.texts.draftAsIndex();
    if (Number.isInteger(index) && index >= 0 && index < this.setting.sharedCount) return index;
    return this.damaged("refers to a text that the workbook does not have");
  }

  /** Turns a stored value into the cell's text, and tells its kind. */
  private tidy(): number {
    const { texts, setting } = this;
    const { type, style } = this.cell;
    if (type === NUMBER) {
      if (!texts.tidyNumber()) return Kind.text;
      const { isDate, digits } = setting.styles;
      if (texts.draftLength < digits[style] && /^\d+$/.test(texts.draft))
        texts.draft = texts.draft.padStart(digits[style], "0");
      if (!isDate[style]) return Kind.number;
      texts.draft = dateText(dateAt(Number(texts.draft), setting.countsFrom1904));
    } else if (type === BOOLEAN) texts.draft = String(/1|true/i.test(texts.draft));
    else if (type === DATE) texts.draft = dateText(new Date(texts.draft));
    else texts.tidyText();
    return type === ERROR ? Kind.error : Kind.text;
  }

  private add(kind: number, content: number): void {
    const index = this.cellCount++;
    if (this.cell.column >= MOST_COLUMNS) this.damaged("lies beyond the last column");
    if (index >= limits.sheetCells) this.refuseSize();
    if (index === this.kind.length) {
      this.column = withRoom(this.column, index + 1);
      this.kind = withRoom(this.kind, index + 1);
      this.content = withRoom(this.content, index + 1);
    }
    this.column[index] = this.cell.column;
    this.kind[index] = kind;
    this.content[index] = content;
  }

  private closeRow(): void {
    const index = this.rowCount;
    if (this.cellCount === this.firstCell[index]) return;
    if (index === this.rowNumber.length) {
      this.rowNumber = withRoom(this.rowNumber, index + 1);
      this.isRowHidden = withRoom(this.isRowHidden, index + 1);
      this.firstCell = withRoom(this.firstCell, this.rowNumber.length + 1);
    }
    this.rowNumber[index] = this.row.number;
    this.isRowHidden[index] = Number(this.row.isHidden);
    this.firstCell[++this.rowCount] = this.cellCount;
    this.isDone = this.rowCount >= this.mostRows;
  }

  private damaged(fault: string): never {
    return this.setting.refuse(
      "invalid-input",
      `the workbook is damaged: a cell in row ${this.row.number} ${fault}. Save it again as .xlsx, or as CSV.`,
    );
  }
}

/** The whole number in a tag's attribute, or 0 if there is none. */
function digitsOf({ bytes, starts, stops }: Tag, attribute: number): number {
  let value = 0;
  if (attribute < 0) return value;
  for (let at = starts[attribute]; at < stops[attribute]; at++) value = 10 * value + bytes[at] - 48;
  return value;
}
