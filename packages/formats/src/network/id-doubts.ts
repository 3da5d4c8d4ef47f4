import type { Report } from "../report.js";
import type { IdTable } from "../table/id-table.js";
import { looksNumeric } from "../table/number-text.js";
import { sampleColumns, type Table } from "../table/table.js";
import { counted, quote, quoteAll } from "../words.js";

/** A slip of the shift key makes a second node, which may open a ring and leave a sound tree. */
export function warnOfCaseTwins(name: string, ids: IdTable, report: Report): void {
  const twins = ids.caseTwins();
  if (twins.length === 0) return;
  const [first, second] = twins[0].map((node) => quote(ids.idOf(node)));
  const more = twins.length > 1 ? `, as do ${counted(twins.length - 1, "more pair")}` : "";
  report.warn(
    `The ids ${first} and ${second} in ${name} differ only in letter case${more}. They are kept apart. If they are one, write the id one way throughout.`,
  );
}

/** A header could be an edge if it names a node, and has a number wherever the rows below have. */
export function warnOfHeaderAsEdge(
  table: Table,
  ends: readonly number[],
  ids: IdTable,
  report: Report,
): void {
  const { name, columns, fixed, hasKeys } = table;
  if (hasKeys || fixed?.from !== undefined || fixed?.parent !== undefined) return;
  const node = ends.map((end) => columns[end]).find((id) => ids.indexOf(id) >= 0);
  if (node === undefined) return;
  const namesNumbers = sampleColumns(table, 20).some(
    (cells, column) =>
      !ends.includes(column) && cells.some(looksNumeric) && !looksNumeric(columns[column]),
  );
  if (namesNumbers) return;
  report.warn(
    `The first row of ${name} (${quoteAll(columns)}) was taken as the header, but ${quote(node)} is also a node. If that row is an edge, put a header such as "from,to" above it.`,
  );
}
