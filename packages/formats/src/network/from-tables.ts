import type { Context } from "../context.js";
import type { NetworkReading } from "../reading.js";
import { option, say } from "../remedies.js";
import type { Table, Tables } from "../table/table.js";
import { geometryOf } from "./geometry.js";
import { readLoadTable } from "./load-table.js";
import { readDraft } from "./read-draft.js";
import { repair } from "./repair.js";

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
  const draft = readDraft(tables, { ...context, hasLoads: loads !== undefined });
  if (draft.ids.count === 0 && report.hasProblems) throw report.toError();
  if (draft.ids.count === 0)
    throw report.fatal("empty", name, "there are no nodes and no edges. Give at least one.");

  const values = loads ? readLoadTable(loads, draft.ids, context) : draft.values;
  for (const flag of ["id", "demand"] as const) {
    if (values || options[flag] === undefined) continue;
    throw report.fatal(
      "invalid-option",
      name,
      say`${option(flag)} names a column of the nodes, but this is a list of edges. Give the nodes' table with ${option("nodes")}, or name ${option("parent")}.`,
    );
  }
  const demands = values?.finish(draft.ids.count) ?? {};
  if (!demands.demand && !demands.leaderDemand && !options.unitDemands) {
    report.note(
      say`No demands are given, so each node counts 1. Name them with ${option("nodes")} or ${option("demand")}.`,
    );
  }

  const kept = repair(name, draft, demands, context);
  const position = draft.values?.position ?? values?.position;
  const geometry =
    position &&
    geometryOf(
      draft,
      kept,
      { ...position, geographic: tables.geographic ?? position.geographic, crs: tables.crs },
      report,
    );
  return { network: kept.network, tree: kept.tree, dropped: kept.dropped, geometry };
}
