import { Columns } from "../columns/columns.js";
import { option, say } from "../remedies.js";
import { fitOf, type Role } from "../table/column-names.js";
import type { Tables } from "../table/table.js";
import { withoutCountsLine } from "./counts-line.js";
import type { Draft, DraftContext } from "./draft.js";
import { readEdgeList } from "./edge-list.js";
import { warnOfCaseTwins } from "./id-doubts.js";
import { readParentTable } from "./parent-table.js";

/** Reads the edges, from a list of them or from a table of ids and parents. */
export function readDraft(tables: Tables, context: DraftContext): Draft {
  const draft = readRows(tables, context);
  warnOfCaseTwins(tables.edges.name, draft.ids, context.report);
  return draft;
}

function readRows(tables: Tables, context: DraftContext): Draft {
  const { nodes } = tables;
  const edges = withoutCountsLine(tables.edges, context);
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
      say`${option("parent")} does not apply, because the file lists its edges. Leave it out.`,
    );
  }
  const namesEnds =
    options.parent === undefined && (asEdges.isNamed("from") || asEdges.isNamed("to"));
  if (nodes || namesEnds || asParents.candidates("parent").length === 0) {
    return readEdgeList(asEdges, nodes, context);
  }
  const ends = asEdges.candidates("from").concat(asEdges.candidates("to"));
  if (ends.length >= 2 && !asParents.isNamed("parent")) {
    const isLoose = (column: number, role: Role): boolean =>
      fitOf(edges.columns[column], role) === "loose";
    if (isLoose(asParents.candidates("parent")[0], "parent"))
      return readEdgeList(asEdges, nodes, context);
    if (ends.filter((end) => !isLoose(end, "from") && !isLoose(end, "to")).length >= 2)
      throw asEdges.refusal(
        "ambiguous-input",
        say`the edges could be given by ${asEdges.nameAll(ends)} or by ${asEdges.nameAll(asParents.candidates("parent"))}. Name ${option("from")} and ${option("to")}, or ${option("parent")}.`,
      );
  }
  // Beside a table of nodes, the option `id` may be meant for either table.
  const sharesId = options.id !== undefined && edges.columns.includes(options.id);
  return readParentTable(
    sharesId ? new Columns(edges, context, ["parent", "length", "id", ...forNodes]) : asParents,
    context,
  );
}
