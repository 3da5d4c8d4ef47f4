import { describeCrs, groundIfStretched, groundUnder, lineAt, type Polylines } from "@tree/maps";
import { unitOf } from "@tree/maps/internal";
import type { Context } from "../context.js";
import {
  withLengths,
  withShares,
  type DraftEdges,
  type EdgeShapes,
} from "../network/draft-edges.js";
import type { Draft } from "../network/draft.js";
import type { Position } from "../network/geometry.js";
import type { Drawing, Frame } from "./drawn-tables.js";
import { checkLengths } from "./length-check.js";
import { howMeasured } from "./map-words.js";
import { checkDrawnDirections, checkNamedEnds } from "./named-ends.js";
import { nameNodes } from "./node-naming.js";
import { asNodeTable, namesOf } from "./point-names.js";

/** A draft that was made from a map. */
export interface DrawnDraft extends Draft {
  /** For each node, 1 if its id was made up, so that a point may give it a name. */
  readonly isUnnamed?: Uint8Array;
  /** For each point of the network's own file, the node that it lies exactly on, or -1. */
  readonly ownNodes?: Int32Array;
}

/** The shapes of all edges, which stay packed until one is asked for. */
function asEdgeShapes(lines: Polylines): EdgeShapes {
  return { size: lines.start.length - 1, get: (edge) => lineAt(lines, edge) };
}

/** Gives a draft the shapes and lengths of its map. */
export function withDrawing(
  draft: Draft,
  drawing: Drawing,
  { options, report }: Context,
): DrawnDraft {
  const { shares, measured, measuredBack, describeGap, hasMadeUpIds } = drawing;
  const { noStopping = draft.edges.noStopping } = drawing;
  if (draft.edges.count !== shares.length) {
    const { name } = draft.edges.table;
    throw report.hasProblems
      ? report.toError()
      : report.fatal("invalid-input", name, "a line has no ends by those names. Fill them in.");
  }
  const edges = { ...draft.edges, noStopping, shapes: asEdgeShapes(drawing.shapes) };
  return {
    ...draft,
    edges: options.unitLengths
      ? edges
      : measured
        ? withLengths(edges, measured, measuredBack)
        : withShares(edges, shares),
    describeGap,
    isUnnamed: hasMadeUpIds ? new Uint8Array(draft.ids.count).fill(1) : undefined,
  };
}

/**
 * Names a draft's nodes after the points of its own file that lie exactly on them.
 *
 * @param part - Marks the only nodes that may be named.
 */
export function withOwnPoints(
  draft: DrawnDraft,
  { points, nodes, ground }: Drawing,
  part: Uint8Array | undefined,
  context: Context,
): DrawnDraft {
  if (!points || !nodes) return draft;
  // The nodes are numbered from west to east, so a binary search finds one.
  const nodeAt = (x: number, y: number): number => {
    let [low, high] = [0, nodes.x.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((nodes.x[middle] - x || nodes.y[middle] - y) < 0) low = middle + 1;
      else high = middle;
    }
    return nodes.x[low] === x && nodes.y[low] === y && part?.[low] !== 0 ? low : -1;
  };
  const nodeOf = points.origin.map((_, point) =>
    nodeAt(ground.meridian(points.x[point]), points.y[point]),
  );
  const { name } = draft.edges.table;
  const names = namesOf(points, context);
  const { ids, isUnnamed } = nameNodes(draft, nodes, { name, names, nodeOf }, context.report);
  return { ...draft, ids, isUnnamed, ownNodes: nodeOf, pointTables: [asNodeTable(points, nodeOf)] };
}

/** A position with its ground, if it is in a projection that stretches it. */
export async function withGround(position: Position, crs: string): Promise<Position> {
  const { x, y } = position;
  const xy = new Float64Array(2 * x.length).map((_, at) => (at % 2 ? y : x)[at >> 1]);
  return { ...position, ground: await groundIfStretched(describeCrs(crs), xy) };
}

/** What the coordinates of a network mean that was not read from a map. */
export function frameOf({ edges: { from, to, count } }: Draft, position: Position): Frame {
  return {
    system: position.crs === undefined ? undefined : describeCrs(position.crs),
    ground:
      position.ground ??
      groundUnder({ from: from.subarray(0, count), to: to.subarray(0, count) }, position),
  };
}

/** A draft with its lengths taken from its coordinates, and their unit. */
export function measured(
  draft: DrawnDraft,
  position: Position,
  { report }: Context,
): { draft: DrawnDraft; unit: string | undefined } {
  const { edges } = draft;
  const { from, to } = edges;
  const { x, y } = position;
  const frame = frameOf(draft, position);
  const lengths = drawnLengths(edges, frame).map((length, edge) =>
    Number.isNaN(length)
      ? frame.ground.distance(x[from[edge]], y[from[edge]], x[to[edge]], y[to[edge]])
      : length,
  );
  report.note(`The edges of ${edges.table.name} were measured ${howMeasured(frame)}.`);
  return { draft: { ...draft, edges: withLengths(edges, lengths) }, unit: unitOf(frame) };
}

/** Where a file gives its edges' lengths or ends and also draws them, the two should agree. */
export function compareWithDrawing(
  draft: Draft,
  position: Position,
  drawing: Drawing | undefined,
  context: Context,
): void {
  const { unitLengths, measure } = context.options;
  const frame = drawing ?? frameOf(draft, position);
  const drawn = drawing?.drawn ?? drawnLengths(draft.edges, frame);
  if (!drawing?.nodes) {
    checkNamedEnds(draft, position, drawn, frame, context);
    checkDrawnDirections(draft, position, context);
  }
  if (!unitLengths && !measure && !drawing?.measured)
    checkLengths(draft.edges, drawn, frame, context);
}

/** Each edge's length on the ground, or NaN if it has no shape. */
function drawnLengths({ count, shapes }: DraftEdges, { ground }: Frame): Float64Array {
  return new Float64Array(count).map((_, edge) => {
    const line = shapes.get(edge);
    return line ? ground.length(line) : NaN;
  });
}
