import type { Context } from "../context.js";
import type { Drawing } from "./drawn-tables.js";
import { asNodeTable, nameNodes, namesOf } from "./point-names.js";
import { idTableOf } from "../table/id-table.js";
import type { Draft } from "../network/draft.js";

/** A draft that was made from a map. */
export interface DrawnDraft extends Draft {
  /** For each node, whether its id was made up, so that a point may give it a name. */
  readonly isUnnamed?: readonly boolean[];
  /** For each point of the network's own file, the node that it lies exactly on, or -1. */
  readonly ownNodes?: readonly number[];
}

/** Gives a draft the shapes and lengths of its map, and the names of the points on its nodes. */
export function withDrawing(
  draft: Draft,
  drawing: Drawing,
  name: string,
  context: Context,
): DrawnDraft {
  const { options, report } = context;
  const { edges } = draft;
  const { shapes, shares, measured, points, describeGap, ground } = drawing;
  if (edges.count !== shapes.length) {
    throw report.hasProblems
      ? report.toError()
      : report.fatal("invalid-input", name, "a line has no ends by those names. Fill them in.");
  }
  shapes.forEach((shape, edge) => {
    edges.shapes.set(edge, shape);
    if (!options.unitLengths)
      edges.length[edge] = measured?.[edge] ?? edges.length[edge] * shares[edge];
  });
  const position = draft.values?.position;
  if (!points || !position || !drawing.isUnnamed)
    return { ...draft, describeGap, isUnnamed: drawing.isUnnamed };

  const keyOf = (x: number, y: number): string => `${ground.meridian(x)} ${y}`;
  const ids = Array.from(drawing.isUnnamed, (_, node) => draft.ids.idOf(node));
  const nodeAt = new Map(ids.map((_, node) => [keyOf(position.x[node], position.y[node]), node]));
  const nodeOf = points.x.map((x, point) => nodeAt.get(keyOf(x, points.y[point])) ?? -1);
  const isUnnamed = drawing.isUnnamed.slice();
  nameNodes(ids, isUnnamed, { name, names: namesOf(points, context), nodeOf }, context);
  return {
    ...draft,
    ids: idTableOf(ids),
    describeGap,
    isUnnamed,
    ownNodes: nodeOf,
    pointTables: [asNodeTable(points, nodeOf)],
  };
}
