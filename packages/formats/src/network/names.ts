import { eachName, nameColumns, readNames, type NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import type { SiteRow } from "../reading.js";
import { option, say } from "../remedies.js";
import { bareName, columnsCalled } from "../table/column-names.js";
import { idTableOf } from "../table/id-table.js";
import { uniqueNames } from "../table/unique-names.js";
import { counted, quote, quoteAll } from "../words.js";
import type { Draft } from "./draft.js";
import type { Loads } from "./load-table.js";

/** The draft with the names in the column of the option `id` in place of the file's own ids. */
export function withNamesAsIds<Read extends Draft>(
  draft: Read,
  loads: Loads | undefined,
  context: Context,
): Read {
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
  const filled = names.map((name, node) => name || own.idOf(node));
  return { ...draft, ids: idTableOf(uniqueNames(filled, context.report)) };
}

/**
 * Each node's name to show beside its id, if any node has one that is not the id itself.
 *
 * @param sites - The option `label` may be meant for their files alone.
 */
export function readLabels(
  { ids, nodeTable, pointTables = [] }: Pick<Draft, "ids" | "nodeTable" | "pointTables">,
  loads: Loads | undefined,
  sites: Readonly<Record<string, readonly Pick<SiteRow, "columns">[] | undefined>> | undefined,
  name: string,
  { options, report }: Context,
): string[] | undefined {
  const sources: NodeTable[] = [nodeTable, loads].filter((source) => !!source);
  /** It fills the gaps in the labels so far. */
  const labelsIn = (source: NodeTable, column: number, labels?: string[]): string[] | undefined => {
    eachName(source, column, ids.count, (node, label) => {
      if (label !== ids.idOf(node))
        (labels ??= new Array<string>(ids.count).fill(""))[node] ||= label;
    });
    return labels;
  };

  // The points of several layers share the nodes out among them, so their names add up.
  const withPoints = (labels: string[] | undefined): string[] | undefined => {
    const { label } = options;
    for (const source of pointTables) {
      const columns =
        label === undefined ? nameColumns(source) : columnsCalled(source.table.columns, label);
      for (const column of columns) labels = labelsIn(source, column, labels);
    }
    return labels;
  };

  if (options.label !== undefined) {
    for (const source of sources.toReversed()) {
      const column = columnsCalled(source.table.columns, options.label).at(0);
      if (column !== undefined) return withPoints(labelsIn(source, column));
    }
    const known = new Set(sources.concat(pointTables).flatMap(({ table }) => table.columns));
    for (const rows of Object.values(sites ?? {}))
      for (const row of rows ?? []) for (const column in row.columns) known.add(column);
    const columns = Array.from(known);
    if (columnsCalled(columns, options.label).length > 0) return withPoints(undefined);
    throw report.fatal(
      "invalid-input",
      name,
      columns.length > 0
        ? say`the nodes ${sites ? "and the sites " : ""}have no column ${quote(options.label)}. Give ${option("label")} one of ${quoteAll(columns)}.`
        : say`${option("label")} names a column of the nodes, but this is a list of edges. Give the nodes' table with ${option("nodes")}.`,
    );
  }
  for (const source of sources) {
    for (const column of nameColumns(source)) {
      if (source === loads && namesTheLoads(loads, column)) continue;
      const labels = labelsIn(source, column);
      if (labels && !(source === loads && areSerial(labels))) return withPoints(labels);
    }
  }
  return withPoints(undefined);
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
