import type { NodeIds } from "@tree/graph";
import type { Context } from "../context.js";
import type { DrawnDraft } from "../map/drawn-draft.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import { withDirections } from "../network/directions.js";
import { geometryOf } from "../network/geometry.js";
import { readLabels } from "../network/names.js";
import { readDraft } from "../network/read-draft.js";
import { pickTexts, repair } from "../network/repair.js";
import { stoppingOf } from "../network/stopping.js";
import { streetNames } from "../network/street-names.js";
import { unitsOf } from "../network/units.js";
import type { NetworkReading } from "../reading.js";
import { withIds } from "../sites/site-files.js";
import { userRows } from "../sites/user-rows.js";
import { demandsOf } from "./demands.js";
import { loadMaps } from "./load-maps.js";
import { populate, type OtherFiles, type Populated } from "./populate.js";

/** Where a reading ends. */
export type ReadNetwork = Omit<NetworkReading, "format" | "notes">;

/**
 * The one step from rows to a network, which all formats share.
 *
 * @param asTree - Whether the caller is given a tree.
 */
export async function tablesToNetwork(
  tables: DrawnTables,
  others: OtherFiles,
  asTree: boolean,
  given: Context,
): Promise<ReadNetwork> {
  const sameFile = [tables.edges, tables.nodes, tables.loads, tables.drawing?.points?.table].filter(
    (table) => !!table,
  );
  const context = { ...given, sameFile };
  const { report } = context;
  const { name } = tables.edges;

  // Other readers have said by now that they are done, and what follows is quick beside them.
  const progress = (part: number): void => {
    if (tables.format === "osm") given.options.onProgress?.(name, part);
  };

  progress(0.6);
  const read = withDirections(await draftOf(tables, others, context), tables, context);
  progress(0.7);
  const populated = await populate(tables, read, others, context);
  progress(0.85);
  const { draft, position, loads, lengthUnit } = populated;
  const demands = await demandsOf(tables, populated, context);
  const labels = readLabels(draft, loads, name, context);
  const kept = repair(name, draft, demands.arrays, context);
  progress(1);
  const geometry = position && geometryOf(draft.edges.shapes, kept, position, asTree, report);
  // In a table of ids and parents, a name is the node's.
  const names =
    geometry && draft.nodeTable?.table !== draft.edges.table ? streetNames(draft.edges) : undefined;
  return {
    network: kept.network,
    tree: kept.tree,
    dropped: kept.dropped,
    geometry,
    fromMap: (tables.drawing ?? draft.pointTables) !== undefined,
    labels: labels && pickTexts(labels, kept.nodes),
    ...(names && { edgeNames: pickTexts(names, kept.edges) }),
    ...stoppingOf(draft, kept),
    ...(tables.credit !== undefined && { credit: tables.credit }),
    units: unitsOf(lengthUnit, demands.unit),
    ...withIds(populated.sites, draft.ids, kept.network.ids, report),
    ...userRowsOf(populated, kept.network.ids, given),
  };
}

/** This holds on to the users' rows and the ids, and lets go of the rest of the draft. */
function userRowsOf(
  { users, loads, draft: { ids } }: Populated,
  kept: NodeIds,
  context: Context,
): Pick<ReadNetwork, "userRows"> {
  const rows = users
    ? { table: users.table, origin: users.origin, names: users.names, nodeOf: users.nodeOf }
    : loads && { table: loads.table, idColumn: loads.idColumn, nodeOf: loads.nodeOf };
  const numberOf = (node: number): number => kept.indexOf(ids.idOf(node));
  return rows ? { userRows: () => userRows(rows, numberOf, context) } : {};
}

async function draftOf(
  tables: DrawnTables,
  others: OtherFiles,
  context: Context,
): Promise<DrawnDraft> {
  const { options, report } = context;
  const { drawing, edges } = tables;
  const isMeasured = options.measure === true || drawing?.measured !== undefined;
  const rows = readDraft(tables, {
    ...context,
    options: isMeasured ? { ...options, unitLengths: true } : options,
    hasLoads: (others.nodes ?? tables.loads ?? drawing) !== undefined,
  });
  const draft = { ...rows, mainPartOnly: tables.mainPartOnly };
  if (draft.ids.count > 0)
    return drawing ? (await loadMaps()).withDrawing(draft, drawing, context) : draft;
  throw report.hasProblems
    ? report.toError()
    : report.fatal("empty", edges.name, "there are no nodes and no edges. Give at least one.");
}
