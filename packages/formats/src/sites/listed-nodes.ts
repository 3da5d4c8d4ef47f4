import type { NodeIds } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import { findIdColumn } from "../columns/id-column.js";
import { IdHints } from "../columns/id-hints.js";
import { SHARED, type NameIndex } from "../columns/node-names.js";
import { passOverTotals, saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { columnsCalled } from "../table/column-names.js";
import type { Table } from "../table/table.js";
import { quote } from "../words.js";

/** The sites of other files, by their names, and the nodes that have any of them. */
export interface KnownSites extends NameIndex {
  readonly taken: ReadonlySet<number>;
}

/** What a list of sites is read against. */
export interface Directory {
  readonly ids: NodeIds;
  /** The nodes by each kind of name that they have. */
  readonly nameIndexes?: () => readonly NameIndex[];
  /** Is there if the list may name such sites. */
  readonly sites?: KnownSites | undefined;
  /** Says that an id is unknown, and what to do. */
  readonly lack?: (id: string) => readonly [fault: string, remedy: string];
}

/** The nodes that a table lists by ids or names, with the row of each, and the column that has them. */
export function listedNodes(
  table: Table,
  { ids, nameIndexes = () => [], sites, lack = noSuchNode }: Directory,
  context: Context,
): { nodes: number[]; origin: Int32Array; column: number } {
  const { options, report } = context;
  const takesOption =
    !table.fixed?.id &&
    options.id !== undefined &&
    columnsCalled(table.columns, options.id).length > 0;
  const columns = new Columns(table, context, takesOption ? ["id"] : []);
  // Sizes and costs may be the ids of a numbered network by chance.
  for (const name of [options.size, options.cost])
    for (const amounts of name === undefined || table.columns.length === 1
      ? []
      : columnsCalled(table.columns, name))
      columns.withhold(amounts);
  const { column, names } = findIdColumn(columns, ids, () =>
    sites ? [sites, ...nameIndexes()] : nameIndexes(),
  );
  columns.announce();

  function nodeOf(text: string): number {
    const node = names && names !== sites ? nodeCalled(names, text) : ids.indexOf(text);
    // A site that is called "7" goes before a node 7 on which none stands.
    const site = sites && !sites.taken.has(node) ? nodeCalled(sites, text) : -1;
    return site === -1 ? node : site;
  }

  const hints = new IdHints((names ?? sites)?.texts ?? ids);
  const [nodes, origin]: number[][] = [[], []];
  let rows = 0;
  table.scan((row) => {
    const id = row.text(column);
    const node = nodeOf(id);
    rows++;
    if (node >= 0) {
      nodes.push(node);
      origin.push(rows - 1);
    } else if (!(
      (id === "" || saysTotals(id)) &&
      table.columns.length > 1 &&
      passOverTotals(row, table, report)
    )) {
      const [fault, remedy] = (sites ? noSuchSite : lack)(id);
      report.problem(
        "unknown-node",
        table.placeOf(row.line),
        node === SHARED
          ? `several nodes are called ${quote(id)}. List the sites by their ids${sites ? " or coordinates" : ""}.`
          : `${fault} ${hints.remedy(id, remedy)}`,
      );
    }
  });
  if (report.hasProblems) throw report.toError();
  if (nodes.length === 0)
    throw report.fatal("empty", table.name, "the file lists no ids. List one a line.");
  return { nodes, origin: Int32Array.from(origin), column };
}

function nodeCalled({ texts, nodes }: NameIndex, text: string): number {
  return nodes[texts.indexOf(text)] ?? -1;
}

function noSuchNode(id: string): [string, string] {
  return [
    `the network has no node ${quote(id)}.`,
    "List one id a line, as the network's file spells it.",
  ];
}

function noSuchSite(id: string): [string, string] {
  return [
    `no site and no node is called ${quote(id)}.`,
    "List one name or id a line, as the other files spell it.",
  ];
}
