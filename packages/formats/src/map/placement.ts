import { PolylineList, Snapper, type LineNetwork, type Polylines } from "@tree/maps";
import type { NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import { piecesOf } from "../network/draft-edges.js";
import { runsBackward, type Position } from "../network/geometry.js";
import type { IdTable } from "../table/id-table.js";
import { frameOf, type DrawnDraft } from "./drawn-draft.js";
import type { Drawing, Frame } from "./drawn-tables.js";
import type { Layer, Points } from "./layer.js";
import { nameNodes, type Naming } from "./node-naming.js";
import { asNodeTable, namesOf } from "./point-names.js";
import { inSystemOf } from "./same-system.js";
import { warnOfSchematic } from "./schematic.js";
import { reportDistances, type PlacedPoints } from "./snap-report.js";

/** Points to be placed on a network, with the layer that they are from unless that is the network's. */
export interface PointLayer {
  readonly points: Points;
  readonly layer?: Layer;
}

/** Snaps layers of points to a draft's edges, one after the other, and gives each point a node. */
export class Placement {
  private naming: Naming;
  private readonly pointTables: NodeTable[] = [];
  private readonly lines: LineNetwork;
  private readonly snapper: Snapper;
  /** Tells the edges that points would be snapped to, if their part were kept. */
  private readonly isDropped: ((edge: number) => boolean) | undefined;
  private readonly frame: Frame;
  private readonly draft: DrawnDraft;
  private readonly position: Position;
  private readonly context: Context;

  /** @param part - Marks the nodes that will stay, if some will not. Points go only to edges between those. */
  constructor(
    draft: DrawnDraft,
    position: Position,
    drawing: Drawing | undefined,
    part: Uint8Array | undefined,
    context: Context,
  ) {
    const { count } = draft.edges;
    const [from, to] = [draft.edges.from, draft.edges.to].map((ends) => ends.subarray(0, count));
    const shapes = drawing?.nodes ? drawing.shapes : forwardShapes(draft, position);
    const stays = (edge: number): boolean => part?.[from[edge]] !== 0 && part?.[to[edge]] !== 0;
    this.naming = draft;
    this.lines = { x: position.x, y: position.y, from, to, shapes };
    this.frame = drawing ?? frameOf(draft, position);
    const { noStopping, table } = draft.edges;
    const hasStops = from.some((_, edge) => stays(edge) && !noStopping?.[edge]);
    const isStop = (edge: number): boolean => !hasStops || !noStopping?.[edge];
    const hasEdges = hasStops || from.some((_, edge) => stays(edge));
    if (hasEdges && !hasStops) {
      context.report.warn(
        `${table.name} has only motorways, tunnels and ferries, so points are snapped to those, although nobody can get out there. Give a map with the other streets too.`,
      );
    }
    this.snapper = new Snapper(
      this.lines,
      this.frame.ground,
      hasEdges ? (edge) => stays(edge) && isStop(edge) : undefined,
    );
    this.isDropped = part && hasEdges ? (edge) => !stays(edge) && isStop(edge) : undefined;
    this.draft = draft;
    this.position = position;
    this.context = context;
  }

  /** The ids of all nodes so far. */
  get ids(): IdTable {
    return this.naming.ids;
  }

  /** @param keepsIds - Whether the points name only the nodes that they add. */
  async place({ layer, points: given }: PointLayer, keepsIds = false): Promise<PlacedPoints> {
    const { lines, frame, snapper, context } = this;
    const points = layer ? await inSystemOf(layer, given, lines, frame, context) : given;
    if (layer) warnOfSchematic(layer, points, lines, frame, context);
    const { name } = points.table;
    const names = namesOf(points, context);
    const snapped = snapper.snap(points, (part) => context.options.onProgress?.(name, part));
    const toDropped = this.isDropped && snapper.nearerOn(this.isDropped, points, snapped);
    const placed = { ...points, ...snapped, toDropped, names, lines, frame };
    reportDistances(placed, context);
    const before = keepsIds ? { ...this.naming, isUnnamed: undefined } : this.naming;
    this.naming = nameNodes(before, snapper.nodes, { ...snapped, name, names }, context.report);
    this.pointTables.push(asNodeTable(points, snapped.nodeOf));
    return placed;
  }

  /** The draft with its edges cut at the new nodes. The nodes that it had keep their numbers. */
  finish(): { draft: DrawnDraft; position: Position } {
    const { draft, position, ids } = this;
    const cut = this.snapper.cut();
    return {
      draft: {
        ...draft,
        unsnapped: draft.mainPartOnly ? undefined : draft,
        ids,
        edges: piecesOf(draft.edges, cut, cut.shares, { size: cut.from.length, get: cut.lineOf }),
        pointTables: this.pointTables.concat(draft.pointTables ?? []),
      },
      position: { ...position, x: cut.x, y: cut.y },
    };
  }
}

/** A line for each edge, from its `from` to its `to`. */
function forwardShapes({ edges }: DrawnDraft, position: Position): Polylines {
  const { x, y } = position;
  const list = new PolylineList(edges.count);
  for (let edge = 0; edge < edges.count; edge++) {
    const [from, to] = [edges.from[edge], edges.to[edge]];
    const line = edges.shapes.get(edge) ?? [x[from], y[from], x[to], y[to]];
    list.addAll(line);
    list.endLine(runsBackward(line, from, to, position));
  }
  return list.finish();
}
