import { nameColumns, readNames, type NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { bareName, columnsCalled } from "../table/column-names.js";
import { IdTable } from "../table/id-table.js";
import { uniqueNames } from "../table/unique-names.js";
import { counted, quote, quoteAll } from "../words.js";
import type { Draft } from "./draft.js";
import type { Loads } from "./load-table.js";

/** The draft with the names in the column of the option `id` in place of the file's own ids. */
export function withNamesAsIds(draft: Draft, loads: Loads | undefined, context: Context): Draft {
  const { nodeTable, renaming, ids: own } = draft;
  // Where the option names a column of loads that holds the file's own ids, it is meant for that.
  if (!nodeTable || renaming === undefined || (loads?.tookIdOption && !loads.isByName))
    return draft;
  const names = readNames(nodeTable, renaming, own.count);
  const blanks = names.filter((name) => name === "").length;
  if (blanks > 0) {
    context.report.note(
      `${quote(nodeTable.table.columns[renaming])} is blank for ${counted(blanks, "node")}, so there the file's own id stays: ${quote(own.idOf(names.indexOf("")))}, for one.`,
    );
  }
  const ids = new IdTable(own.count);
  const filled = names.map((name, node) => name || own.idOf(node));
  for (const id of uniqueNames(filled, context.report)) ids.intern(id);
  return { ...draft, ids };
}

/** Each node's name to show beside its id, if any node has one that is not the id itself. */
export function readLabels(
  { ids, nodeTable }: Draft,
  loads: Loads | undefined,
  name: string,
  { options, report }: Context,
): string[] | undefined {
  const sources = [nodeTable, loads].filter((source) => !!source);
  const labelsIn = (source: NodeTable, column: number): string[] | undefined => {
    const labels = readNames(source, column, ids.count);
    labels.forEach((label, node) => {
      if (label !== "" && label === ids.idOf(node)) labels[node] = "";
    });
    return labels.some((label) => label !== "") ? labels : undefined;
  };

  if (options.label !== undefined) {
    for (const source of sources.toReversed()) {
      const column = columnsCalled(source.table.columns, options.label).at(0);
      if (column !== undefined) return labelsIn(source, column);
    }
    const columns = sources.flatMap(({ table }) => table.columns);
    throw report.fatal(
      "invalid-input",
      name,
      sources.length > 0
        ? say`the nodes have no column ${quote(options.label)}. Give ${option("label")} one of ${quoteAll(columns)}.`
        : say`${option("label")} names a column of the nodes, but this is a list of edges. Give the nodes' table with ${option("nodes")}.`,
    );
  }
  for (const source of sources) {
    for (const column of nameColumns(source)) {
      if (source === loads && namesTheLoads(loads, column)) continue;
      const labels = labelsIn(source, column);
      if (labels && !(source === loads && areSerial(labels))) return labels;
    }
  }
  return undefined;
}

/** In a table of things that stand on nodes, a name is the thing's. */
function namesTheLoads({ table, idColumn, hasRepeats }: Loads, column: number): boolean {
  const hasOwnId = table.columns.some(
    (name, other) => other !== idColumn && /^(load|customer|building)?id$/.test(bareName(name)),
  );
  const isOnBus = column < idColumn && bareName(table.columns[idColumn]).startsWith("bus");
  return hasRepeats || hasOwnId || isOnBus;
}

function areSerial(labels: readonly string[]): boolean {
  return labels.every((label) =>
    /^$|(load|customer|consumer|last|^l)[\W_]*\p{L}?\d+/iu.test(label),
  );
}
