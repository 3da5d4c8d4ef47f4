import type { NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import { columnsCalled } from "../table/column-names.js";
import type { Row } from "../table/table.js";
import type { Points } from "./layer.js";
import { scanByOrigin } from "./piece-table.js";

/** Each point's name, or an empty text: by the option `id`, an id, or a name in any letter case. */
export function namesOf({ table, origin, featureIds }: Points, { options }: Context): string[] {
  const exactly = (name: string): number[] =>
    table.columns.flatMap((own, column) => (own === name ? [column] : []));
  const loosely = (name?: string): number[] =>
    name === undefined ? [] : columnsCalled(table.columns, name);
  const chosen = loosely(options.id);
  const before = chosen.length > 0 ? chosen : ["id", "name"].flatMap(exactly);
  const after = chosen.length > 0 ? [] : ["id", "name", "label", "address"].flatMap(loosely);
  const firstFilled = (row: Row, columns: readonly number[]): string =>
    columns.reduce((text, column) => text || row.text(column).trim(), "");

  const names: string[] = [];
  scanByOrigin(
    table,
    origin,
    (row, point) =>
      names.push(
        firstFilled(row, before) || featureIds?.[origin[point]] || firstFilled(row, after),
      ),
    Infinity,
  );
  return names;
}

/** The rows of some points as rows of nodes, for their labels. */
export function asNodeTable({ table, origin }: Points, nodeOf: ArrayLike<number>): NodeTable {
  let nodeOfLine: Map<number, number> | undefined;
  const index = (): Map<number, number> => {
    const nodes = new Map<number, number>();
    scanByOrigin(table, origin, (row, point) => nodes.set(row.line, nodeOf[point]), Infinity);
    return nodes;
  };
  return { table, idColumn: -1, nodeOf: (row) => (nodeOfLine ??= index()).get(row.line) ?? -1 };
}
