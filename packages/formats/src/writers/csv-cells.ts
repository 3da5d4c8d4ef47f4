const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** A column of a CSV file. A number that is not finite becomes an empty cell. */
export type CsvColumn = readonly [name: string, cellOf: (row: number) => string | number];

/**
 * A CSV file, line by line. A text that a spreadsheet would run as a formula gets an apostrophe in
 * front, and a control character is written as its code.
 *
 * @param credit - Stands in the first row of a last column, since CSV has no comments.
 */
export function* csvLines(
  rowCount: number,
  wanted: readonly (CsvColumn | false | undefined)[],
  credit: string | undefined,
): Generator<string> {
  const columns = wanted.filter((column) => !!column);
  if (credit) columns.push(["credit", (row) => (row === 0 ? credit : "")]);
  yield `${columns.map(([name]) => cell(name)).join(",")}\n`;
  for (let row = 0; row < rowCount; row++)
    yield `${columns.map(([, cellOf]) => cell(cellOf(row))).join(",")}\n`;
}

function cell(value: string | number): string {
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "";
  // A negative number, such as a longitude or an id, is no formula.
  if (/^\w*$|^-\d+(\.\d+)?$/.test(value)) return value;
  const inert = value
    .replace(CONTROLS, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)
    // A spreadsheet that splits at semicolons starts a cell after those too.
    .replace(/(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
  return /[",;\s]|^#/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
