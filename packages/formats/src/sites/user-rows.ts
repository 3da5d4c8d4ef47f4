import { Columns } from "../columns/columns.js";
import type { NodeTable } from "../columns/node-names.js";
import { NodeValues } from "../columns/node-values.js";
import { saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import type { UserRows } from "../reading.js";
import { Report } from "../report.js";
import { bareName, columnsCalled, tierOf } from "../table/column-names.js";
import { sampleColumns, type Row, type Table } from "../table/table.js";

/** Users that are points, each with its row, its name or an empty text, and its node. */
interface PointUsers {
  readonly table: Table;
  readonly origin: Int32Array;
  readonly names: readonly string[];
  readonly nodeOf: ArrayLike<number>;
}

/**
 * The users as their file lists them. It reads the rows again, so it is called only for an output
 * that needs them.
 *
 * @param numberOf - The number that a node has once the network is complete, or -1.
 */
export function userRows(
  users: NodeTable | PointUsers,
  numberOf: (node: number) => number,
  given: Context,
): UserRows {
  const { table } = users;
  // What there is to say of these rows has been said.
  const context = { ...given, report: new Report() };
  const columns = new Columns(table, context, ["demand"]);
  const values = new NodeValues(columns, context, table.rowLimit, !context.options.unitDemands);
  const column = ownIdColumn(users, columns, context);
  const [ids, nodes, rowOf, parts]: [string[], ...number[][]] = [[], [], [], []];
  let [rows, next] = [0, 0];

  function placesOf(row: Row): { name: string; nodes: number[] } {
    if ("idColumn" in users) return { name: "", nodes: [users.nodeOf(row)] };
    const first = next;
    while (users.origin[next] === rows) next++;
    if (next === first) return { name: "", nodes: [-1] };
    const nodes = Array.from({ length: next - first }, (_, point) => users.nodeOf[first + point]);
    return { name: users.names[first], nodes };
  }

  table.scan((row) => {
    const places = placesOf(row);
    const isTotals = places.nodes[0] < 0 && table.columns.some((_, at) => saysTotals(row.text(at)));
    values.add(row, rows);
    for (const node of isTotals ? [] : places.nodes) {
      ids.push(column >= 0 ? row.text(column) : places.name || String(rows + 1));
      nodes.push(node < 0 || values.noData.isSkipped(row) ? -1 : numberOf(node));
      rowOf.push(rows);
      parts.push(1 / places.nodes.length);
    }
    rows++;
  }, Infinity);
  const { demand, leaderDemand = demand } = values.finish(rows);
  const demands = rowOf.map((row, at) => (leaderDemand ? leaderDemand[row] * parts[at] : 1));
  return { idName: table.columns[column] || "id", ids, nodes, demands };
}

/** The column that tells the rows apart, or -1. In a table by nodes, it need not be the nodes'. */
function ownIdColumn(users: NodeTable | PointUsers, columns: Columns, context: Context): number {
  const { table } = users;
  const isByNode = "idColumn" in users;
  const { id } = context.options;
  const named = id === undefined || isByNode ? [] : columnsCalled(table.columns, id);
  if (named.length > 0) return named[0];
  const samples = sampleColumns(table);
  const unique = columns.free().filter((column) => {
    const cells = samples[column].filter((cell) => cell !== "");
    return 2 * cells.length > samples[column].length && new Set(cells).size === cells.length;
  });
  const first = (fits: (name: string) => boolean): number | undefined =>
    unique.find((column) => fits(table.columns[column]));
  const isKey = (name: string): boolean => /(id|code|key|no|nr|h3|hex)\d*$/.test(bareName(name));
  const plain = first((name) => bareName(name) === "id");
  if (isByNode)
    return plain ?? (unique.includes(users.idColumn) ? undefined : first(isKey)) ?? users.idColumn;
  const hasNames = users.names.some((name) => name !== "");
  return (
    plain ??
    first(isKey) ??
    first((name) => tierOf(name, "id") >= 0) ??
    (hasNames
      ? undefined
      : unique.find((column) => samples[column].some((c) => /\p{L}/u.test(c)))) ??
    -1
  );
}
