import {
  describeCrs,
  fitsDegrees,
  Ground,
  median,
  reversed,
  sharesOf,
  groundOf,
  type LineNetwork,
} from "@tree/maps";
import type { Context } from "../context.js";
import type { Frame } from "./drawn-tables.js";
import type { Layer, Points } from "./layer.js";
import { howMeasured, unitOf } from "./map-words.js";
import { asNodeTable, nameNodes, namesOf } from "./point-names.js";
import { inSystemOf } from "./same-system.js";
import { snap, type NamedPoints } from "./snap.js";
import { idTableOf } from "../table/id-table.js";
import { piecesOf } from "../network/draft-edges.js";
import type { DrawnDraft } from "./drawn-draft.js";
import { runsBackward } from "./kept-geometry.js";
import type { Position } from "./position.js";

/** Points to be placed on a network, with the layer that they are from unless that is the network's. */
export interface PointLayer {
  readonly points: Points;
  readonly layer?: Layer;
}

/** A draft with a node for each point. The nodes that it had keep their numbers. */
export interface Placed {
  readonly draft: DrawnDraft;
  readonly position: Position;
  /** For each layer, the node of each point. */
  readonly nodes: readonly Int32Array[];
}

/** What the coordinates of a network mean that was not read from a map. */
export function frameOf({ edges }: DrawnDraft, { x, y, geographic, crs }: Position): Frame {
  const system = crs === undefined ? undefined : describeCrs(crs);
  if (geographic) return { system, ground: new Ground("degrees") };
  if (system) return { system, ground: groundOf(system, x, y) };
  // A drawing's x and y often fit degrees too, but its edges are not a fraction of one long.
  const { from, to } = edges;
  const steps = Float64Array.from(from.subarray(0, edges.count), (start, edge) =>
    Math.hypot(x[to[edge]] - x[start], y[to[edge]] - y[start]),
  );
  const areDegrees = fitsDegrees(x, y) && median(steps) < 0.1;
  return { ground: new Ground(areDegrees ? "degrees" : "plane") };
}

/** Takes a draft's lengths from its coordinates, and returns their unit. */
export function measure(
  name: string,
  draft: DrawnDraft,
  position: Position,
  frame: Frame,
  { report }: Context,
): string | undefined {
  linesOf(draft, position, frame).shape.forEach((line, edge) => {
    draft.edges.length[edge] = frame.ground.length(line);
  });
  report.note(`The edges of ${name} were measured ${howMeasured(frame)}.`);
  return unitOf(frame);
}

/** Snaps points to a draft's edges, and shares each edge's length among its pieces. */
export async function placePoints(
  draft: DrawnDraft,
  position: Position,
  frame: Frame,
  layers: readonly PointLayer[],
  context: Context,
): Promise<Placed> {
  const lines = linesOf(draft, position, frame);
  const named: NamedPoints[] = [];
  for (const { layer, points } of layers) {
    const placed = layer ? await inSystemOf(layer, points, lines, frame, context) : points;
    named.push({ ...placed, names: namesOf(points, context) });
  }
  const { network, nodes } = snap(lines, named, frame, context);

  const ids = withNewIds(draft, network);
  const isUnnamed = ids.map(
    (_, node) => node >= draft.ids.count || (draft.isUnnamed?.[node] ?? false),
  );
  named.forEach(({ table, names }, layer) => {
    nameNodes(ids, isUnnamed, { name: table.name, names, nodeOf: nodes[layer] }, context);
  });
  return {
    draft: {
      ...draft,
      ids: idTableOf(ids),
      edges: piecesOf(draft.edges, network, sharesOf(network, frame.ground)),
      pointTables: named
        .map((points, layer) => asNodeTable(points, nodes[layer]))
        .concat(draft.pointTables ?? []),
    },
    position: { ...position, x: Float64Array.from(network.x), y: Float64Array.from(network.y) },
    nodes,
  };
}

function linesOf({ edges }: DrawnDraft, position: Position, { ground }: Frame): LineNetwork {
  const { x, y } = position;
  const [from, to] = [edges.from, edges.to].map((ends) =>
    Array.from(ends.subarray(0, edges.count)),
  );
  const shape = from.map((start, edge) => {
    const line = edges.shapes.get(edge) ?? [x[start], y[start], x[to[edge]], y[to[edge]]];
    return runsBackward(line, start, to[edge], position, ground) ? reversed(line) : line;
  });
  return {
    x: Array.from(x),
    y: Array.from(y),
    from,
    to,
    shape,
    origin: from.map((_, edge) => edge),
  };
}

/** The new nodes are called p1, p2 and so on from west to east, unless their points have names. */
function withNewIds({ ids: old }: DrawnDraft, { x, y }: LineNetwork): string[] {
  const ids = x.map((_, node) => (node < old.count ? old.idOf(node) : ""));
  const added = x.map((_, node) => node).slice(old.count);
  let number = 0;
  for (const node of added.sort((a, b) => x[a] - x[b] || y[a] - y[b])) {
    do ids[node] = `p${++number}`;
    while (old.indexOf(ids[node]) >= 0);
  }
  return ids;
}
