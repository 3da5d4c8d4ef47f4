import { Columns } from "../columns/columns.js";
import { NodeValues } from "../columns/node-values.js";
import { columnsCalled } from "../table/column-names.js";
import type { IdTable } from "../table/id-table.js";
import { sampleColumns, type Table } from "../table/table.js";
import { quote } from "../words.js";
import type { Draft, DraftContext } from "./draft.js";

/** What a list of all nodes adds to a draft. */
export type NodeList = Pick<Draft, "values" | "nodeTable" | "renaming">;

/**
 * Reads a list of all nodes, each once, into `ids`.
 *
 * @param someEnds - Gives the ends of the first edges, which show by which column they call nodes.
 */
export function readNodeList(
  table: Table,
  ids: IdTable,
  someEnds: () => readonly string[],
  context: DraftContext,
): NodeList {
  const { options, report, hasLoads } = context;
  const renaming = findRenaming(table, someEnds, context);
  const columns = new Columns(
    table,
    context,
    hasLoads ? [] : renaming === undefined ? ["id", "demand"] : ["demand"],
  );
  const idColumn = columns.require("id");
  if (renaming !== undefined) columns.setAside(renaming);
  const values = new NodeValues(
    columns,
    context,
    table.rowLimit,
    !hasLoads && !options.unitDemands,
  );
  columns.announce();
  table.scan((row) => {
    const expected = ids.count;
    if (row.intern(idColumn, ids) === expected) values.add(row, expected);
    else
      report.problem(
        "duplicate-id",
        table.placeOf(row.line),
        `the id ${quote(row.text(idColumn))} is repeated. List each node once.`,
      );
  });
  return {
    values,
    renaming,
    nodeTable: { table, idColumn, nodeOf: (row) => row.find(idColumn, ids) },
  };
}

/** The column that the option `id` names, if the edges call the nodes by the file's own ids. */
function findRenaming(
  table: Table,
  someEnds: () => readonly string[],
  { options }: DraftContext,
): number | undefined {
  if (options.id === undefined) return undefined;
  const own = table.columns.indexOf(table.fixed?.id ?? "");
  const named = columnsCalled(table.columns, options.id);
  if (own < 0 || named.length !== 1 || named[0] === own) return undefined;
  const samples = sampleColumns(table, Infinity, [own, named[0]]);
  const ends = someEnds();
  const [byOwn, byNamed] = [own, named[0]].map((column) => {
    const texts = new Set(samples[column]);
    return ends.filter((end) => texts.has(end)).length;
  });
  return byOwn >= byNamed ? named[0] : undefined;
}
