import type { Geometry, Tree } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import type { Table, Tables } from "../table/table.js";
import { counted } from "../words.js";
import type { Draft, DraftContext } from "./draft.js";
import { readEdgeList } from "./edge-list.js";
import { linesOf } from "./geometry.js";
import { readLoadTable } from "./load-table.js";
import { readParentTable } from "./parent-table.js";
import { buildTree, pick } from "./repair.js";

/** The one step from rows to a tree, which all formats share. */
export function tablesToTree(
  tables: Tables,
  loads: Table | undefined,
  context: Context,
): { tree: Tree; geometry?: Geometry } {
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
      `--${flag} names a column of the nodes, but this is a list of edges. Give the nodes' table with --nodes, or name --parent.`,
    );
  }
  const demands = values?.finish(draft.ids.count) ?? {};
  if (!demands.demand && !demands.leaderDemand && !options.unitDemands) {
    report.note("No demands are given, so each node counts 1. Name them with --nodes or --demand.");
  }

  const { tree, network, nodes, edges } = buildTree(name, draft, demands, context);
  const position = draft.values?.position ?? values?.position;
  if (!position) return { tree };
  const [x, y] = [position.x, position.y].map((all) =>
    nodes ? pick(all, nodes) : all.subarray(0, tree.ids.count),
  );
  const unplaced = x.reduce(
    (sum, value, node) => sum + Number(!Number.isFinite(value + y[node])),
    0,
  );
  if (unplaced > 0) {
    report.note(
      `The coordinates are not used, because there are none for ${counted(unplaced, "node")}.`,
    );
    return { tree };
  }
  const lines = linesOf(tree, network, { x, y }, (edge) =>
    draft.edges.shapes.get(edges?.[edge] ?? edge),
  );
  return {
    tree,
    geometry: {
      x,
      y,
      lines,
      geographic: tables.geographic ?? position.geographic,
      crs: tables.crs,
    },
  };
}

function readDraft({ edges, nodes }: Tables, context: DraftContext): Draft {
  const { options } = context;
  const forNodes = context.hasLoads ? [] : (["id", "demand"] as const);
  const asEdges = new Columns(
    edges,
    context,
    edges.columns.length > 0 ? ["from", "to", "length"] : [],
  );
  const asParents = new Columns(edges, context, ["parent", "length", ...forNodes]);
  if (nodes && options.parent !== undefined) {
    throw context.report.fatal(
      "invalid-option",
      edges.name,
      "--parent does not apply, because the file lists its edges. Leave it out.",
    );
  }
  const namesEnds =
    options.parent === undefined && (asEdges.isNamed("from") || asEdges.isNamed("to"));
  if (nodes || namesEnds || asParents.candidates("parent").length === 0) {
    return readEdgeList(asEdges, nodes, context);
  }
  const ends = asEdges.candidates("from").concat(asEdges.candidates("to"));
  if (ends.length >= 2 && !asParents.isNamed("parent")) {
    throw asEdges.refusal(
      "ambiguous-input",
      `the edges could be given by ${asEdges.nameAll(ends)} or by ${asEdges.nameAll(asParents.candidates("parent"))}. Name --from and --to, or --parent.`,
    );
  }
  // Beside a table of nodes, --id may be meant for either table.
  const sharesId = options.id !== undefined && edges.columns.includes(options.id);
  return readParentTable(
    sharesId ? new Columns(edges, context, ["parent", "length", "id", ...forNodes]) : asParents,
    context,
  );
}
