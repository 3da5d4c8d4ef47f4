import type { Context } from "../context.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import type { Layer, Points } from "../map/layer.js";
import type { Opened } from "../open/open-source.js";
import { mapSites, type SiteLists } from "../options.js";
import { readSiteFile } from "../readers/read-tables.js";
import { option, say } from "../remedies.js";
import type { Table } from "../table/table.js";
import { quote } from "../words.js";
import type { DrawnDraft } from "../map/drawn-draft.js";
import { byIdOrPlace } from "../map/id-or-place.js";
import { nameIndexes, readLoadTable, type Loads } from "../network/load-table.js";
import { ownUsers, refusePlaceless } from "../map/map-demands.js";
import { withNamesAsIds } from "../network/names.js";
import type { PointLayer } from "../map/place-points.js";
import { positionOf, type Position } from "../map/position.js";
import { listedNodes, type Sites } from "../network/sites.js";

/** The files that are read with a network. A list of sites can only be read once the ids are known. */
export interface OtherFiles {
  readonly nodes?: Table | Layer;
  readonly sites?: SiteLists<Opened>;
}

/** A draft on which all users and sites have their nodes. */
export interface Populated {
  readonly draft: DrawnDraft;
  readonly position?: Position;
  readonly lengthUnit?: string;
  /** The draft as it was before points were snapped to it. */
  readonly unsnapped: DrawnDraft;
  /** The users, if a table gives them by id. */
  readonly loads?: Loads;
  /** The users, if they are points. */
  readonly users?: { readonly points: Points; readonly nodes: Int32Array };
  readonly sites?: SiteLists<Sites>;
}

/** Finds the node of each user and each site: by its id, or by snapping its point to the lines. */
export async function populate(
  tables: DrawnTables,
  read: DrawnDraft,
  others: OtherFiles,
  context: Context,
): Promise<Populated> {
  const { options, report } = context;
  const { drawing } = tables;
  const nodeFile = others.nodes ?? tables.loads;
  const located =
    nodeFile && byIdOrPlace(nodeFile, read, positionOf(read, undefined, tables), context);
  const loads = located?.byId && readLoadTable(located.byId, read, context);
  const draft = withNamesAsIds(read, loads, context);
  const position = positionOf(draft, loads, tables);

  const ownPoints = drawing?.points && ownUsers(drawing.points, draft, context);
  const users: PointLayer | undefined = located?.layer
    ? located
    : ownPoints && { points: ownPoints };
  const layers = users ? [users] : [];
  const sites = await mapSites(others.sites, async (opened): Promise<Sites | PointLayer> => {
    const file = byIdOrPlace(
      await readSiteFile(opened, draft.ids, context),
      draft,
      position,
      context,
    );
    if (file.byId)
      return {
        name: opened.name,
        nodes: listedNodes(file.byId, draft.ids, () => nameIndexes(draft, context), context),
      };
    refusePlaceless(file.points, () => true, report);
    layers.push(file);
    return file;
  });

  const onMap = await layOnMap(tables, draft, position, layers, context);
  const nodesOf = (layer: PointLayer): Int32Array => onMap.nodes[layers.indexOf(layer)];
  const statedUnit =
    options.measure || drawing?.measured ? undefined : (tables.units?.length ?? draft.edges.unit);
  return {
    draft: onMap.draft,
    position: onMap.position,
    lengthUnit: options.unitLengths
      ? undefined
      : (statedUnit ?? drawing?.unit ?? onMap.measuredUnit),
    unsnapped: draft,
    loads,
    users: users && { points: users.points, nodes: nodesOf(users) },
    sites: await mapSites(sites, (list) =>
      "nodes" in list ? list : { name: list.points.table.name, nodes: nodesOf(list) },
    ),
  };
}

/** Measures the edges and snaps the points, as far as that is asked for. Only then is the code for it loaded. */
async function layOnMap(
  { drawing, edges: { name } }: DrawnTables,
  draft: DrawnDraft,
  position: Position | undefined,
  layers: readonly PointLayer[],
  context: Context,
): Promise<
  Pick<Populated, "draft" | "position"> & { nodes: readonly Int32Array[]; measuredUnit?: string }
> {
  const { options, report } = context;
  if (options.join !== undefined && !drawing) {
    throw report.fatal(
      "invalid-option",
      name,
      say`${option("join")} is for a map of lines, but this file joins its edges by ids. Leave it out.`,
    );
  }
  if (options.maxSnap !== undefined && layers.length === 0)
    report.note(say`No point is snapped to a line, so ${option("maxSnap")} has no effect.`);
  const mustMeasure = options.measure === true && !drawing;
  if (!mustMeasure && layers.length === 0) return { draft, position, nodes: [] };

  if (report.hasProblems) throw report.toError();
  const unplaced = position
    ? position.x.findIndex((x, node) => !Number.isFinite(x + position.y[node]))
    : 0;
  if (!position || unplaced >= 0 || draft.edges.count === 0) {
    const task = mustMeasure
      ? say`for ${option("measure", true)}`
      : `to place the points of ${layers[0].points.table.name}`;
    const lack =
      draft.edges.count === 0
        ? "there are no edges"
        : `${quote(draft.ids.idOf(unplaced))} has none`;
    throw report.fatal(
      "invalid-input",
      name,
      say`edges between nodes with coordinates are needed ${task}, but ${lack}. Give every node x and y, or lon and lat.`,
    );
  }
  const { frameOf, measure, placePoints } = await import("../map/place-points.js");
  const frame = drawing ?? frameOf(draft, position);
  const measuredUnit = mustMeasure ? measure(name, draft, position, frame, context) : undefined;
  if (layers.length === 0) return { draft, position, nodes: [], measuredUnit };
  return { ...(await placePoints(draft, position, frame, layers, context)), measuredUnit };
}
