import type { NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import { columnsCalled } from "../table/column-names.js";
import type { Row } from "../table/table.js";
import { counted, quote } from "../words.js";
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

/**
 * Gives unnamed nodes the names of the points on them. A name that several nodes would share, or
 * that one has already, gets the node's number added.
 */
export function nameNodes(
  ids: string[],
  isUnnamed: boolean[],
  points: {
    readonly name: string;
    readonly names: readonly string[];
    readonly nodeOf: ArrayLike<number>;
  },
  { report }: Context,
): void {
  const wishes = new Map<number, string>();
  points.names.forEach((name, point) => {
    if (name !== "" && isUnnamed[points.nodeOf[point]]) wishes.set(points.nodeOf[point], name);
  });
  if (wishes.size === 0) return;

  const uses = new Map<string, number>();
  ids.forEach((id, node) => {
    const name = wishes.get(node) ?? id;
    uses.set(name, (uses.get(name) ?? 0) + 1);
  });
  const numbered: string[] = [];
  for (const [node, name] of wishes) {
    isUnnamed[node] = false;
    ids[node] = name;
    if (uses.get(name) === 1) continue;
    ids[node] = `${name}~${node + 1}`;
    while (uses.has(ids[node])) ids[node] += "~";
    numbered.push(ids[node]);
  }
  if (numbered.length > 0) {
    report.note(
      `In ${points.name}, the name of ${counted(numbered.length, "point")} is also another node's, so a number is added, as in ${quote(numbered[0])}.`,
    );
  }
}
