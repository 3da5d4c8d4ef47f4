import type { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import type { NetworkReading } from "../reading.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { isTelling } from "../table/column-names.js";
import type { Table, Tables } from "../table/table.js";
import { quote, quoteAll } from "../words.js";
import { geometryOf } from "./geometry.js";
import { readLoadTable } from "./load-table.js";
import { readLabels, withNamesAsIds } from "./names.js";
import { noteOneWays } from "./one-way.js";
import { readDraft } from "./read-draft.js";
import { repair } from "./repair.js";
import { unitsOf } from "./units.js";

/** Where a reading ends. */
export type ReadNetwork = Omit<NetworkReading, "format" | "notes">;

/** The one step from rows to a network, which all formats share. */
export function tablesToNetwork(
  tables: Tables,
  loads: Table | undefined,
  given: Context,
): ReadNetwork {
  const sameFile = [tables.edges, tables.nodes, tables.loads].filter((table) => !!table);
  const context = { ...given, sameFile };
  const { options, report } = context;
  const { name } = tables.edges;
  const read = readDraft(tables, { ...context, hasLoads: loads !== undefined });
  if (read.ids.count === 0 && report.hasProblems) throw report.toError();
  if (read.ids.count === 0)
    throw report.fatal("empty", name, "there are no nodes and no edges. Give at least one.");

  const loaded = loads && readLoadTable(loads, read, context);
  const draft = withNamesAsIds(read, loaded, context);
  const values = loaded?.values ?? draft.values;
  for (const flag of ["id", "demand"] as const) {
    if (values || options[flag] === undefined) continue;
    throw report.fatal(
      "invalid-option",
      name,
      say`${option(flag)} names a column of the nodes, but this is a list of edges. Give the nodes' table with ${option("nodes")}, or name ${option("parent")}.`,
    );
  }
  const demands = values?.finish(draft.ids.count) ?? {};
  const hasDemands = Boolean(demands.demand ?? demands.leaderDemand);
  if (!hasDemands && !options.unitDemands) noteNoDemands(tables, values, report);
  const labels = readLabels(draft, loaded, name, context);

  const kept = repair(name, draft, demands, context);
  noteOneWays(draft, tables.directed === true && (!kept.tree || !!kept.dropped), report);
  const position = draft.values?.position ?? values?.position;
  const geometry =
    position &&
    geometryOf(
      draft,
      kept,
      { ...position, geographic: tables.geographic ?? position.geographic, crs: tables.crs },
      report,
    );
  // Demands from another file do not have the unit of those that they replace.
  const fixed = loads && loads !== tables.loads ? { length: tables.units?.length } : tables.units;
  return {
    network: kept.network,
    tree: kept.tree,
    dropped: kept.dropped,
    geometry,
    labels: labels && kept.nodes ? Array.from(kept.nodes, (node) => labels[node]) : labels,
    units: unitsOf(fixed, draft.edges, hasDemands ? values : undefined, context),
  };
}

function noteNoDemands({ edges }: Tables, values: NodeValues | undefined, report: Report): void {
  const { numbers = [], size } = values?.otherNumbers() ?? {};
  const onEdges = values ? [] : edges.columns.filter((name) => isTelling(name, "demand"));
  const remarks = [
    size !== undefined && ` ${quote(size)} was taken for the size of a drawing or a part.`,
    numbers.length > 0 && ` The nodes have numbers in ${quoteAll(numbers)}.`,
    onEdges.length > 0 && ` ${quoteAll(onEdges)} is not used, because it belongs to the edges.`,
  ].filter(Boolean);
  report.note(
    say`No demands are given, so each node counts 1.${remarks.join("")} Name them with ${option("nodes")} or ${option("demand")}.`,
  );
}
