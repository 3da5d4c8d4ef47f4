import { codeOf, type Tag, type XmlHandler } from "../xml-scanner.js";

/** The built-in number formats that show a date or a time, from ECMA-376, part 1, 18.8.30. */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const DAY = 86_400_000;

/** Reads the styles of a workbook. A date or a postcode is stored as a number, and only its style tells. */
export class NumberStyles implements XmlHandler {
  /** For each style of a cell, whether it shows a date. */
  readonly isDate: boolean[] = [];
  /** For each style, how many digits it fills a whole number up to with zeros. */
  readonly digits: number[] = [];
  private readonly ownFormats = new Map<number, { isDate: boolean; digits: number }>();
  private list: number | undefined;

  open(name: number, tag: Tag): void {
    if (name === codeOf("numFmts") || name === codeOf("cellXfs")) this.list = name;
    if (this.list === undefined) return;
    const format = Number(tag.text("numFmtId"));
    if (name === codeOf("numFmt")) {
      const code = tag.text("formatCode");
      this.ownFormats.set(format, { isDate: showsDate(code), digits: digitsShown(code) });
    }
    if (name !== codeOf("xf")) return;
    this.digits.push(this.ownFormats.get(format)?.digits ?? 0);
    this.isDate.push(
      this.ownFormats.get(format)?.isDate ??
        BUILT_IN.some(([first, last]) => format >= first && format <= last),
    );
  }

  close(name: number): void {
    if (name === this.list) this.list = undefined;
  }
}

/** Whether a format has parts of a date, and no digits. `0.0 "m"` is a length. */
function showsDate(code: string): boolean {
  const bare = code
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]/g, " ")
    .replace(/(s\]?)[.,]0+/g, "$1");
  return bare
    .split(";")
    .some((part) => /[dmyhs]/.test(part) && !/[0#?]|general|standard/.test(part));
}

/** How many digits a format such as `00000` or `00000-000` shows of any whole number. */
function digitsShown(code: string): number {
  // The first part is for positive numbers. Brackets hold a colour, a language or a condition, and _ a blank.
  const bare = code.split(";")[0].replace(/\[[^[\]]*\]|_.|[\\"]/g, "");
  return /^#*0[-/ 0]*$/.test(bare) ? bare.replace(/[^0]/g, "").length : 0;
}

/** A date as text that no one takes for a number. */
export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? "a date" : date.toISOString();
}

/** The date that is stored as this number of days. */
export function dateAt(days: number, countsFrom1904: boolean): Date {
  const daysTo1970 = countsFrom1904 ? 24_107 : 25_569;
  return new Date(Math.floor((days - daysTo1970) * DAY));
}
