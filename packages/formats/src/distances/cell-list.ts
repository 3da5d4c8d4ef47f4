import type { IdTable } from "../table/id-table.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";

/** The cells of some columns as one column, row by row, so that they share a decimal mark and a unit. */
export function asOneColumn(
  table: Table,
  cells: readonly number[],
  isData: (row: Row) => boolean,
): Table {
  let [at, current] = [cells[0], -1];
  return {
    ...table,
    columns: ["distance"],
    fixed: undefined,
    rowLimit: table.rowLimit * cells.length,
    isNumber: (line) => table.isNumber?.(line, at) === true,
    placeOf: (line) =>
      line === current
        ? `${table.placeOf(line)}, column ${quote(table.columns[at])}`
        : table.placeOf(line),
    scan(visit, sample = Infinity) {
      // To settle a decimal mark, one scan starts another.
      const outer = [at, current];
      let source: Row;
      const cell = {
        line: 0,
        text: () => source.text(at),
        isBlank: () => source.isBlank(at),
        plainNumber: (_: number, withComma?: boolean) => source.plainNumber(at, withComma),
        hasPoint: () => source.hasPoint(at),
        intern: (_: number, ids: IdTable) => source.intern(at, ids),
        find: (_: number, ids: IdTable) => source.find(at, ids),
        enqueue: (_, queue) => {
          source.enqueue(at, queue);
        },
      } satisfies Row;
      table.scan(
        (row) => {
          if (!isData(row)) return;
          source = row;
          cell.line = current = row.line;
          for (at of cells) visit(cell);
        },
        Math.ceil(sample / cells.length),
      );
      [at, current] = outer;
    },
  };
}
