import type { DemandArrays } from "@tree/graph";
import type { NodeValues } from "../columns/node-values.js";
import type { Context } from "../context.js";
import type { DrawnTables } from "../map/drawn-tables.js";
import { option, say } from "../remedies.js";
import type { Report } from "../report.js";
import { columnsCalled, isTelling } from "../table/column-names.js";
import { quote, quoteAll } from "../words.js";
import type { Demands } from "../map/map-demands.js";
import { loadMaps } from "./load-maps.js";
import type { Populated } from "./populate.js";

/** The demands, from the points, the lines or the table that gives them. */
export async function demandsOf(
  tables: DrawnTables,
  populated: Populated,
  context: Context,
): Promise<Demands> {
  const { options, report } = context;
  const { drawing, edges } = tables;
  const { draft, loads, users, unsnapped } = populated;
  const [ownNodes, count] = [unsnapped.ids.count, draft.ids.count];
  const values = loads?.values ?? (drawing ? undefined : draft.values);
  checkColumnOptions(tables, populated, values, context);
  if (drawing && !options.nodes && options.demand === undefined)
    (await loadMaps()).noteLineDemands(edges, report);
  if (users) return (await loadMaps()).pointDemands(users, count, context);

  // Demands from another file do not have the unit of those that they replace.
  const fixedUnit = options.nodes ? undefined : tables.units?.demand;
  const { arrays: own, unit } =
    drawing && !loads && options.demand !== undefined
      ? (await loadMaps()).lineDemands(edges, drawing, unsnapped, context)
      : { arrays: values?.finish(ownNodes) ?? {}, unit: fixedUnit ?? values?.unit };
  const hasDemands = Boolean(own.demand ?? own.leaderDemand);
  if (!hasDemands && !options.unitDemands) noteNoDemands(tables, values, report);
  return {
    arrays: ownNodes < count ? withNoUsersBeyond(own, ownNodes, count) : own,
    unit: hasDemands ? unit : undefined,
  };
}

/** The nodes that were added for sites hold no users, even where each of the others counts 1. */
function withNoUsersBeyond(own: DemandArrays, ownNodes: number, count: number): DemandArrays {
  const padded = (values?: ArrayLike<number>, rest = 0): Float64Array | undefined => {
    const all = values && new Float64Array(count).fill(rest);
    if (values) all?.set(values);
    return all;
  };
  return {
    demand: padded(
      own.demand ?? (own.leaderDemand ? undefined : new Float64Array(ownNodes).fill(1)),
    ),
    leaderDemand: padded(own.leaderDemand),
    followerDemand: padded(own.followerDemand),
    followerShare: padded(own.followerShare, 0.5),
  };
}

/** The options `id` and `demand` must have named a column somewhere. */
function checkColumnOptions(
  { drawing, edges }: DrawnTables,
  { draft, loads, users }: Populated,
  values: NodeValues | undefined,
  { options, report }: Context,
): void {
  const pointTables = (draft.pointTables ?? [])
    .map(({ table }) => table)
    .concat(drawing?.points?.table ?? []);
  const { id, demand } = options;
  const isIdUsed =
    id === undefined || pointTables.some(({ columns }) => columnsCalled(columns, id).length > 0);
  if (
    !isIdUsed &&
    !loads &&
    draft.renaming === undefined &&
    pointTables.length > 0 &&
    (users ?? drawing)
  ) {
    const [{ name, columns }] = pointTables;
    throw report.fatal(
      "invalid-input",
      name,
      say`there is no column ${quote(id)}. Give ${option("id")} one of ${quoteAll(columns)}.`,
    );
  }
  if (values ?? users) return;
  const unused = !isIdUsed ? "id" : demand !== undefined && !drawing ? "demand" : undefined;
  if (unused === undefined) return;
  throw report.fatal(
    "invalid-option",
    edges.name,
    say`${option(unused)} names a column of the nodes, but this is a list of edges. Give the nodes' table with ${option("nodes")}${drawing ? "" : say`, or name ${option("parent")}`}.`,
  );
}

function noteNoDemands(
  { edges, drawing }: DrawnTables,
  values: NodeValues | undefined,
  report: Report,
): void {
  const { numbers = [], size } = values?.otherNumbers() ?? {};
  const onEdges =
    (values ?? drawing) ? [] : edges.columns.filter((name) => isTelling(name, "demand"));
  const remarks = [
    size !== undefined && ` ${quote(size)} was taken for the size of a drawing or a part.`,
    numbers.length > 0 && ` The nodes have numbers in ${quoteAll(numbers)}.`,
    onEdges.length > 0 && ` ${quoteAll(onEdges)} is not used, because it belongs to the edges.`,
  ].filter(Boolean);
  report.note(
    say`No demands are given, so each node counts 1.${remarks.join("")} Name them with ${option("nodes")} or ${option("demand")}.`,
  );
}
