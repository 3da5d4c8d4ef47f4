import type { Context } from "../context.js";
import type { DrawnDraft } from "../map/drawn-draft.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import type { Located } from "../map/id-or-place.js";
import type { Layer } from "../map/layer.js";
import type { Placement, PointLayer } from "../map/placement.js";
import type { PlacedPoints } from "../map/snap-report.js";
import type { Draft } from "../network/draft.js";
import type { Position } from "../network/geometry.js";
import { nameIndexes, readLoadTable, type Loads } from "../network/load-table.js";
import { mainPart } from "../network/main-part.js";
import { withNamesAsIds } from "../network/names.js";
import { option, say } from "../remedies.js";
import { readSites } from "../sites/site-files.js";
import type { DraftSites, OpenedSites, SiteFinder } from "../sites/site-files.js";
import type { Table } from "../table/table.js";
import { hasCoordinates, loadMaps } from "./load-maps.js";
import { positionOf, requirePosition } from "./position.js";

/** The files that are read with a network. A list of sites can only be read once the ids are known. */
export interface OtherFiles {
  readonly nodes?: Table | Layer;
  readonly sites?: OpenedSites;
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
  readonly users?: PlacedPoints;
  readonly sites?: DraftSites;
}

/**
 * Finds the node of each user and each site: by its id, or by snapping its point to the lines. The
 * users come first, so that no file of sites changes their nodes, and any may name them.
 */
export async function populate(
  tables: DrawnTables,
  read: DrawnDraft,
  others: OtherFiles,
  context: Context,
): Promise<Populated> {
  const { options, report } = context;
  const { drawing } = tables;
  if (drawing?.points) {
    // A point that is a user must not leave its name on a part that is dropped.
    const part = others.nodes ? undefined : mainPart(read, context);
    read = (await loadMaps()).withOwnPoints(withAnchor(read, part), drawing, part, context);
  }
  const nodeFile = others.nodes ?? tables.loads;
  const ownPosition = await positionOf(read, undefined, tables);
  const located = nodeFile && (await locate(nodeFile, read, ownPosition, context));
  const loads = located?.byId && readLoadTable(located.byId, read, context);
  const position = loads?.values.position ? await positionOf(read, loads, tables) : ownPosition;
  const named = withNamesAsIds(read, loads, context);
  const { draft, lengthUnit } = await settleLengths(tables, named, position, context);

  const onMap: { placement?: Placement; part?: Uint8Array } = {};
  const place = async (layer: PointLayer, keepsIds?: boolean): Promise<PlacedPoints> => {
    if (!onMap.placement) {
      const task = `to place the points of ${layer.points.table.name}`;
      const places = requirePosition(draft, position, task, report);
      onMap.part = mainPart(draft, context);
      const { Placement } = await loadMaps();
      onMap.placement = new Placement(draft, places, drawing, onMap.part, context);
    }
    return onMap.placement.place(layer, keepsIds);
  };

  const ownPoints = drawing?.points && (await loadMaps()).ownUsers(drawing.points, draft, context);
  const userLayer = located?.layer
    ? { ...located, points: (await loadMaps()).withData(located.points, context) }
    : ownPoints && { points: ownPoints };
  const users = userLayer && (await place(userLayer));
  const finder: SiteFinder = {
    ids: () => onMap.placement?.ids ?? draft.ids,
    async find(read, listed) {
      // Points that count from 1 may share their ids with the users, and still lie elsewhere.
      const file = await locate(read, draft, position, context);
      if (file.byId) return listed(file.byId, { nameIndexes: () => nameIndexes(draft, context) });
      const { refusePlaceless, warnOfFarPoints } = await loadMaps();
      refusePlaceless(file.points, () => true, report);
      const placed = await place(file, (others.nodes ?? users) !== undefined);
      warnOfFarPoints(placed, context);
      const { table, origin, x, y, names, nodeOf } = placed;
      return { table, origin, x, y, nodes: nodeOf, nameOf: (site) => names[site] };
    },
  };
  const sites = others.sites && (await readSites(others.sites, finder, context));

  if (options.maxSnap !== undefined && !onMap.placement)
    report.note(say`No point is snapped to a line, so ${option("maxSnap")} has no effect.`);
  const snapped = onMap.placement?.finish() ?? { draft, position };
  return {
    draft: withAnchor(snapped.draft, onMap.part),
    position: snapped.position,
    lengthUnit,
    unsnapped: draft,
    loads,
    users,
    sites,
  };
}

function withAnchor(draft: DrawnDraft, part: Uint8Array | undefined): DrawnDraft {
  return part ? { ...draft, anchor: part.indexOf(1) } : draft;
}

async function locate(
  file: Table | Layer,
  draft: Draft,
  position: Position | undefined,
  context: Context,
): Promise<Located> {
  if ("columns" in file && !(position && hasCoordinates(file, context))) return { byId: file };
  return (await loadMaps()).byIdOrPlace(file, draft, position, context);
}

/** Compares the lengths with the drawing, or measures the edges if that is asked for. */
async function settleLengths(
  { drawing, edges, units, format }: DrawnTables,
  draft: DrawnDraft,
  position: Position | undefined,
  context: Context,
): Promise<Pick<Populated, "draft" | "lengthUnit">> {
  const { options, report } = context;
  if (options.join !== undefined && !drawing) {
    throw report.fatal(
      "invalid-option",
      edges.name,
      say`${option("join")} is for a map of lines, but this file joins its edges by ids. Leave it out.`,
    );
  }
  // The drawing of a water model is often a sketch, and is not meant to agree.
  if (position && draft.edges.shapes.size > 0 && format !== "epanet" && !report.hasProblems)
    (await loadMaps()).compareWithDrawing(draft, position, drawing, context);

  const stated = drawing?.measured ? undefined : (units?.length ?? draft.edges.unit);
  let settled = { draft, unit: stated ?? drawing?.unit };
  if (options.measure && !drawing) {
    const places = requirePosition(draft, position, say`for ${option("measure", true)}`, report);
    settled = (await loadMaps()).measured(draft, places, context);
  }
  return { draft: settled.draft, lengthUnit: options.unitLengths ? undefined : settled.unit };
}
