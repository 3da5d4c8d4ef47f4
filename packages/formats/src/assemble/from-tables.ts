import type { DemandArrays, NodeIds } from "@tree/graph";
import type { Context } from "../context.js";
import type { DrawnDraft } from "../map/drawn-draft.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import { withDirections } from "../network/directions.js";
import { droppedLinesOf } from "../network/dropped-lines.js";
import { geometryOf } from "../network/geometry.js";
import { readLabels } from "../network/names.js";
import { readDraft } from "../network/read-draft.js";
import { pickTexts, repair } from "../network/repair.js";
import { stoppingOf } from "../network/stopping.js";
import { streetNames } from "../network/street-names.js";
import { unitsOf } from "../network/units.js";
import type { Format } from "../options.js";
import type { NetworkReading } from "../reading.js";
import { withIds } from "../sites/site-files.js";
import { userRows } from "../sites/user-rows.js";
import { demandsOf } from "./demands.js";
import { loadMaps } from "./load-maps.js";
import { populate, type OtherFiles, type Populated } from "./populate.js";

/** Where a reading ends. */
export type ReadNetwork = Omit<NetworkReading, "notes">;

/** A draft with its users and sites. It holds no more of the tables than the last step needs. */
export interface FullDraft extends Pick<Populated, "draft" | "position" | "sites"> {
  readonly demands: DemandArrays;
  readonly labels: string[] | undefined;
  readonly rows: Parameters<typeof userRows>[0] | undefined;
  /** Whether a name in the edges' table is a street's. In a table of ids and parents it is the node's. */
  readonly namesStreets: boolean;
  readonly details: Pick<NetworkReading, "format" | "fromMap" | "credit" | "units">;
}

/** The first of the two steps from rows to a network, which all formats share. */
export async function tablesToDraft(
  tables: DrawnTables & Pick<NetworkReading, "format">,
  others: OtherFiles,
  given: Context,
): Promise<FullDraft> {
  const sameFile = [tables.edges, tables.nodes, tables.loads, tables.drawing?.points?.table].filter(
    (table) => !!table,
  );
  const context = { ...given, sameFile };
  const { format, credit } = tables;
  const { name } = tables.edges;

  showProgress(name, format, 0.6, context);
  const read = withDirections(await draftOf(tables, others, context), tables, context);
  showProgress(name, format, 0.7, context);
  const populated = await populate(tables, read, others, context);
  showProgress(name, format, 0.85, context);
  const { draft, position, sites, users, loads, lengthUnit } = populated;
  const demands = await demandsOf(tables, populated, context);
  return {
    draft: { ...draft, nodeTable: undefined, values: undefined },
    ...{ position, sites, demands: demands.arrays },
    labels: readLabels(draft, loads, sites, name, context),
    rows: users
      ? { table: users.table, origin: users.origin, names: users.names, nodeOf: users.nodeOf }
      : loads && { table: loads.table, idColumn: loads.idColumn, nodeOf: loads.nodeOf },
    namesStreets: draft.nodeTable?.table !== draft.edges.table,
    details: {
      format,
      fromMap: (tables.drawing ?? draft.pointTables) !== undefined,
      ...(credit !== undefined && { credit }),
      units: unitsOf(lengthUnit, demands.unit),
    },
  };
}

/**
 * The second step.
 *
 * @param asTree - Whether the caller is given a tree.
 */
export function draftToNetwork(full: FullDraft, asTree: boolean, context: Context): ReadNetwork {
  const { draft, position, labels, details } = full;
  const { report } = context;
  const { name } = draft.edges.table;
  const kept = repair(name, draft, full.demands, context);
  showProgress(name, details.format, 1, context);
  const geometry = position && geometryOf(draft.edges.shapes, kept, position, asTree, report);
  const names = geometry && full.namesStreets ? streetNames(draft.edges) : undefined;
  return {
    network: kept.network,
    tree: kept.tree,
    dropped: kept.dropped,
    geometry,
    ...details,
    labels: labels && pickTexts(labels, kept.nodes),
    ...(names && { edgeNames: pickTexts(names, kept.edges) }),
    ...stoppingOf(draft, kept),
    ...(geometry && droppedLinesOf(draft, kept, position)),
    ...withIds(full.sites, draft.ids, kept.network.ids, report),
    ...userRowsOf(full.rows, draft.ids, kept.network.ids, context),
  };
}

/** Other readers than OpenStreetMap's have said by now that they are done, and what follows is quick beside them. */
function showProgress(name: string, format: Format, part: number, { options }: Context): void {
  if (format === "osm") options.onProgress?.(name, part);
}

/** This holds on to the users' rows and the ids, and lets go of the rest of the draft. */
function userRowsOf(
  rows: FullDraft["rows"],
  ids: NodeIds,
  kept: NodeIds,
  context: Context,
): Pick<ReadNetwork, "userRows"> {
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
