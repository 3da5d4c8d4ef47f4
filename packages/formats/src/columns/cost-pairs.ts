import { bareName } from "../table/column-names.js";
import { parseNumber } from "../table/number-text.js";
import type { Row, Table } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";

/** Two columns with an edge's length on each of its ways, such as `cost` and `reverse_cost`. */
export interface CostPair {
  readonly there: number;
  readonly back: number;
}

const BACK = /reversed?|backwards?|^(rev|back|tf|ba|r(?=cost))|(rev|back|tf|ba)$/;
const THERE = /forwards?|^(fwd|ft|ab)|(fwd|ft|ab)$/;
const AMOUNT = /cost|len|dist|time|min|sec|weight|imped|dur|met(er|re)/;

/** All such pairs of a table. */
export function costPairs({ columns }: Table): CostPair[] {
  const names = columns.map(bareName);
  return names.flatMap((name, back) => {
    // A shapefile cuts its names to ten letters.
    const stem = name.replace(BACK, "").replace(/^co$/, "cost").replace(/^le$/, "length");
    if (!BACK.test(name) || !AMOUNT.test(stem)) return [];
    const marked = names.findIndex((other) => other !== stem && other.replace(THERE, "") === stem);
    const there = names.includes(stem) ? names.indexOf(stem) : marked;
    return there < 0 ? [] : [{ there, back }];
  });
}

/** Whether a cost closes its way. In the native file a negative length is a fault. */
export function closesWay(table: Table, row: Row, column: number): boolean {
  if (row.plainNumber(column) >= 0) return false;
  const text = row.text(column).trim();
  if (/^inf(inity)?$/i.test(text)) return true;
  return table.fixed?.length === undefined && parseNumber(splitUnit(text)[0]) < 0;
}
