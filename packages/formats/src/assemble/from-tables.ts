import type { Context } from "../context.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import { mapSites } from "../options.js";
import type { NetworkReading } from "../reading.js";
import { demandsOf } from "./demands.js";
import { withDrawing, type DrawnDraft } from "../map/drawn-draft.js";
import { geometryOf } from "../map/kept-geometry.js";
import { readLabels } from "../network/names.js";
import { noteOneWays } from "../network/one-way.js";
import { populate, type OtherFiles } from "./populate.js";
import { readDraft } from "../network/read-draft.js";
import { repair } from "../network/repair.js";
import { siteIds } from "../network/sites.js";
import { unitsOf } from "../network/units.js";

/** Where a reading ends. */
export type ReadNetwork = Omit<NetworkReading, "format" | "notes">;

/** The one step from rows to a network, which all formats share. */
export async function tablesToNetwork(
  tables: DrawnTables,
  others: OtherFiles,
  given: Context,
): Promise<ReadNetwork> {
  const sameFile = [tables.edges, tables.nodes, tables.loads, tables.drawing?.points?.table].filter(
    (table) => !!table,
  );
  const context = { ...given, sameFile };
  const { report } = context;
  const { name } = tables.edges;

  const populated = await populate(tables, draftOf(tables, others, context), others, context);
  const { draft, position, loads, lengthUnit } = populated;
  const demands = demandsOf(tables, populated, context);
  const labels = readLabels(draft, loads, name, context);
  const kept = repair(name, draft, demands.arrays, context);
  noteOneWays(draft, tables.directed === true && (!kept.tree || !!kept.dropped), report);
  return {
    network: kept.network,
    tree: kept.tree,
    dropped: kept.dropped,
    geometry: position && geometryOf(draft, kept, position, report),
    fromMap: (tables.drawing ?? draft.pointTables) !== undefined,
    labels: labels && kept.nodes ? Array.from(kept.nodes, (node) => labels[node]) : labels,
    units: unitsOf(lengthUnit, demands.unit),
    sites: await mapSites(populated.sites, (sites) =>
      siteIds(sites, draft.ids, kept.network.ids, report),
    ),
  };
}

function draftOf(tables: DrawnTables, others: OtherFiles, context: Context): DrawnDraft {
  const { options, report } = context;
  const { drawing, edges } = tables;
  const isMeasured = options.measure === true || drawing?.measured !== undefined;
  const draft = readDraft(tables, {
    ...context,
    options: isMeasured ? { ...options, unitLengths: true } : options,
    hasLoads: (others.nodes ?? tables.loads ?? drawing) !== undefined,
  });
  if (draft.ids.count > 0)
    return drawing ? withDrawing(draft, drawing, edges.name, context) : draft;
  throw report.hasProblems
    ? report.toError()
    : report.fatal("empty", edges.name, "there are no nodes and no edges. Give at least one.");
}
