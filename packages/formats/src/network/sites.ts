import type { NodeIds } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import { findIdColumn } from "../columns/id-column.js";
import { IdHints } from "../columns/id-hints.js";
import { SHARED, type NameIndex } from "../columns/node-names.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { columnsCalled } from "../table/column-names.js";
import type { Table } from "../table/table.js";
import { quote } from "../words.js";

/** The sites of one file, as nodes of a draft. */
export interface Sites {
  readonly name: string;
  readonly nodes: ArrayLike<number>;
}

/**
 * The nodes that a table lists by their ids or names.
 *
 * @param lack - Says that an id is unknown, and what to do.
 */
export function listedNodes(
  table: Table,
  ids: NodeIds,
  nameIndexes: () => readonly NameIndex[],
  context: Context,
  lack = (id: string): readonly [string, string] => [
    `the network has no node ${quote(id)}.`,
    "List one id a line, as the network's file spells it.",
  ],
): number[] {
  const { options, report } = context;
  const takesOption =
    !table.fixed?.id &&
    options.id !== undefined &&
    columnsCalled(table.columns, options.id).length > 0;
  const columns = new Columns(table, context, takesOption ? ["id"] : []);
  const { column, names } = findIdColumn(columns, ids, nameIndexes);
  columns.announce();

  const hints = new IdHints(names?.texts ?? ids);
  const nodes: number[] = [];
  table.scan((row) => {
    const id = row.text(column);
    const node = names ? (names.nodes[names.texts.indexOf(id)] ?? -1) : ids.indexOf(id);
    if (node >= 0) nodes.push(node);
    else {
      const [fault, remedy] = lack(id);
      report.problem(
        "unknown-node",
        table.placeOf(row.line),
        node === SHARED
          ? `several nodes are called ${quote(id)}. List the sites by their ids.`
          : `${fault} ${hints.remedy(id, remedy)}`,
      );
    }
  });
  if (report.hasProblems) throw report.toError();
  if (nodes.length === 0)
    throw report.fatal("empty", table.name, "the file lists no ids. List one a line.");
  return nodes;
}

/** The sites' ids, each once. A site must not lie in a part of the network that was left out. */
export function siteIds(
  { name, nodes }: Sites,
  all: NodeIds,
  kept: NodeIds,
  report: Report,
): string[] {
  const ids = Array.from(new Set(Array.from(nodes)), (node) => all.idOf(node));
  const lost = ids.find((id) => kept.indexOf(id) < 0);
  if (lost === undefined) return ids;
  throw report.fatal(
    "unknown-node",
    name,
    say`the site ${quote(lost)} lies in a part that ${option("largestComponent", true)} or ${option("skip")} leaves out. Connect that part, or remove the site.`,
  );
}
