import type { DemandArrays } from "@tree/graph";
import { Columns } from "../columns/columns.js";
import { NodeValues } from "../columns/node-values.js";
import { passOverTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import type { Drawing } from "./drawn-tables.js";
import type { Points } from "./layer.js";
import { scanByOrigin } from "./piece-table.js";
import { option, say } from "../remedies.js";
import { Report } from "../report.js";
import { columnsCalled, isTelling } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { counted, quote } from "../words.js";
import { warnOfFarPoints, type PlacedPoints } from "./snap-report.js";
import type { DrawnDraft } from "./drawn-draft.js";
import { pick } from "../network/repair.js";
import { lackOfDemand } from "../network/load-table.js";

/** The demands of a network, with their unit. */
export interface Demands {
  readonly arrays: DemandArrays;
  readonly unit?: string;
}

/** The points of the network's own file that are users. The others only name the node that they lie on. */
export function ownUsers(
  points: Points,
  { ownNodes }: DrawnDraft,
  context: Context,
): Points | undefined {
  const { options, report } = context;
  if (options.unitDemands && !options.nodes) return points;
  const { table, origin } = points;
  const columns = new Columns(table, context, ["demand"]);
  const hasDemands =
    !options.nodes &&
    (options.demand === undefined
      ? columns.candidates("demand").length + columns.candidates("leaderDemand").length > 0
      : columnsCalled(table.columns, options.demand).length > 0);

  const isKept = Array.from(origin, (_, point) => (ownNodes?.[point] ?? -1) >= 0);
  if (hasDemands) {
    const values = new NodeValues(columns, context, 0, true);
    scanByOrigin(
      table,
      origin,
      (row, point) => (isKept[point] ||= values.carriesDemand(row)),
      Infinity,
    );
  }
  const idle = isKept.filter((kept) => !kept).length;
  const subject = `Left out of ${table.name}: ${counted(idle, "point")}`;
  if (idle > 0 && options.nodes)
    report.note(say`${subject}, since ${option("nodes")} gives the users.`);
  else if (idle > 0)
    report.note(
      say`${subject} with no demand. Name their demand with ${option("demand")}, or give ${option("unitDemands", true)} to count each point as 1.`,
    );
  if (!hasDemands) return undefined;
  return keptOf(points, isKept);
}

/** The points of a file of users, but for those that the option `skipDemand` names. They need no street. */
export function withData(points: Points, context: Context): Points {
  const { table, origin } = points;
  if (!context.options.skipDemand?.length || context.options.unitDemands) return points;
  const { noData } = new NodeValues(new Columns(table, context, ["demand"]), context, 0, true);
  const isKept: boolean[] = [];
  scanByOrigin(table, origin, (row, point) => (isKept[point] = !noData.isSkipped(row)), Infinity);
  return isKept.includes(true) ? keptOf(points, isKept) : points;
}

function keptOf(points: Points, isKept: readonly boolean[]): Points {
  const { origin } = points;
  const kept = origin.map((_, point) => point).filter((point) => isKept[point]);
  const [x, y] = [points.x, points.y].map((all) => pick(all, kept));
  return { ...points, x, y, origin: kept.map((point) => origin[point]) };
}

/** The demands of the nodes that the users' points were snapped to. */
export function pointDemands(points: PlacedPoints, nodeCount: number, context: Context): Demands {
  const demands = demandsAt(points, points.nodeOf, nodeCount, context);
  if (context.report.hasProblems) return demands;
  warnOfFarPoints(points, context, (isFar) => {
    // The rows are read again as those of two nodes, near and far. What that says has been said.
    const sides = points.nodeOf.map((_, point) => Number(isFar(point)));
    const { arrays } = demandsAt(points, sides, 2, { ...context, report: new Report() });
    const [near, far] = Array.from(arrays.demand ?? arrays.followerDemand ?? [0, 0]);
    return [far, near + far];
  });
  return demands;
}

/** Puts each row's demand on the nodes of its points, in equal parts. */
function demandsAt(
  { table, origin }: Points,
  nodeOf: Int32Array,
  nodeCount: number,
  context: Context,
): Demands {
  const { options, report } = context;
  if (options.unitDemands) {
    refusePlaceless({ table, origin }, () => true, report);
    const demand = new Float64Array(nodeCount);
    for (const node of nodeOf) demand[node]++;
    report.note(`Each point of ${table.name} counts 1, and the other nodes 0.`);
    return { arrays: { demand } };
  }

  const values = valuesOf(table, nodeCount, context);
  refusePlaceless({ table, origin }, (row) => values.carriesDemand(row), report);
  const counts = pointsByRow({ table, origin });
  scanByOrigin(
    table,
    origin,
    (row, point) => {
      values.add(row, nodeOf[point], 1 / counts[origin[point]]);
    },
    Infinity,
  );
  if (counts.some((count) => count > 1))
    report.note(
      `A feature of ${table.name} with several points shares its demand equally among them.`,
    );
  const arrays = values.finish(nodeCount);
  if (!arrays.demand && !arrays.leaderDemand && options.nodes) {
    throw report.fatal(
      "missing-number",
      table.name,
      say`no point has a demand. Name another column with ${option("demand")}, or give ${option("unitDemands", true)} to count each point as 1.`,
    );
  }
  return { arrays, unit: values.unit };
}

/** Puts half of each edge's demand on each of its ends. The pieces of a line share it by their lengths. */
export function lineDemands(
  table: Table,
  { shares }: Drawing,
  { ids, edges }: DrawnDraft,
  context: Context,
): Demands {
  const values = valuesOf(table, ids.count, context);
  let edge = 0;
  table.scan((row) => {
    for (const ends of [edges.from, edges.to]) values.add(row, ends[edge], shares[edge] / 2);
    edge++;
  }, Infinity);
  context.report.note(
    `The demand of each line of ${table.name} was shared equally between its two ends.`,
  );
  return { arrays: values.finish(ids.count), unit: values.unit };
}

export function noteLineDemands({ name, columns }: Table, report: Report): void {
  const column = columns.find((column) => isTelling(column, "demand"));
  if (column === undefined) return;
  report.note(
    say`The lines of ${name} have ${quote(column)}, which is not used. Give ${option("demand", column)} to share it between the ends of each line.`,
  );
}

/** Reports the rows that matter and have no point. The scan also reports on the table itself. */
export function refusePlaceless(
  { table, origin }: Pick<Points, "table" | "origin">,
  matters: (row: Row) => boolean,
  report: Report,
): void {
  const counts = pointsByRow({ table, origin });
  let rows = 0;
  table.scan((row) => {
    if (counts[rows++] > 0 || !matters(row) || passOverTotals(row, table, report)) return;
    report.problem(
      "missing-number",
      table.placeOf(row.line),
      "the coordinates are missing, or are no numbers. Fill them in, or remove the row.",
    );
  });
}

function pointsByRow({ table, origin }: Pick<Points, "table" | "origin">): Int32Array {
  const counts = new Int32Array(table.rowLimit);
  for (const row of origin) counts[row]++;
  return counts;
}

function valuesOf(table: Table, nodeCount: number, context: Context): NodeValues {
  const columns = new Columns(table, context, ["demand"]);
  const values = new NodeValues(columns, context, nodeCount, true, false);
  if (!values.hasDemandColumn) throw lackOfDemand(columns, "point");
  columns.announce();
  return values;
}
