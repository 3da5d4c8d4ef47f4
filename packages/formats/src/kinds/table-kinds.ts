import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { matrixColumns } from "../distances/matrix-columns.js";
import { holdsPairs, pairColumns } from "../distances/pair-columns.js";
import { ReadError } from "../report.js";
import { tierOf, type Role } from "../table/column-names.js";
import { isRankOrId, mayBeDistance, sideTier } from "../table/distance-names.js";
import type { Subject } from "../table/header.js";
import { sampleColumns, type Table } from "../table/table.js";
import { either, only, type FileKinds } from "./kind.js";
import { pairsIfMostAreListed } from "./pair-shape.js";

/** So many rows of a table are looked at. */
export const ROWS_SEEN = 20_000;
/** Streets, pipes and cables have fewer edges a node than this, even with a row for each way. */
const MOST_EDGES_A_NODE = 5;

/** What some step gives, or nothing if it refuses the file. */
export async function unlessRefused<Result>(
  step: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

/** @param tableAs - Opens the table. Where its header is depends on what it is taken to list. */
export async function tableKinds(
  tableAs: (subject: Subject) => Table | Promise<Table>,
  context: Context,
): Promise<FileKinds> {
  const asEdges = await unlessRefused(() => tableAs("edges"));
  if (!asEdges || asEdges.columns.length < 2) return only("ids");
  const columns = new Columns(asEdges, context, []);
  const find = (role: Role): number | undefined => columns.candidates(role).at(0);
  const [from, to, geometry] = [find("from"), find("to"), find("geometry")];
  if (geometry !== undefined) {
    const shapes = sampleColumns(asEdges, ROWS_SEEN, [geometry])[geometry];
    const hasLines = shapes.some((shape) => /linestring/i.test(shape));
    if (from === undefined || to === undefined) return only(hasLines ? "network" : "places");
  }
  if (lacksHeader(asEdges) && asEdges.rowLimit <= 1) return either("ids", "network");
  if (lacksHeader(asEdges) && asEdges.columns.length === 2) return twoColumnKinds(asEdges);
  const hasEnds = !lacksHeader(asEdges) && from !== undefined && to !== undefined;
  if (hasEnds) return asEdges.columns.length > 2 ? pairKinds(asEdges, from, to) : only("network");
  if (find("parent") !== undefined) return only("network");

  const asNodes = await unlessRefused(() => tableAs("nodes"));
  const has = (role: Role): boolean =>
    asNodes?.columns.some((name) => tierOf(name, role) >= 0) === true;
  if (has("x") && has("y")) return only("places");
  const table = await unlessRefused(() => tableAs("distances"));
  if (!table) return only("places");
  if (holdsPairs(table, context)) {
    const ends = await unlessRefused(() => pairColumns(new Columns(table, context, []), undefined));
    const isListOfPlaces = !lacksHeader(table) && (has("id") || has("demand"));
    if (!ends) return isListOfPlaces ? only("places") : either("network", "distances", "places");
    const found = pairKinds(table, ends[0], ends[1]);
    return isListOfPlaces && found.kinds[0] === "network" ? only("places") : found;
  }
  if (lacksHeader(asEdges) && asEdges.columns.length === 3) return threeColumnKinds(asEdges);
  if (lacksHeader(table)) return either("distances", "network", "places");
  return matrixKinds(table, has("demand") || has("leaderDemand"), context);
}

function lacksHeader({ fixed, hasKeys }: Table): boolean {
  return fixed !== undefined && !hasKeys;
}

/** Two ends, or an id and a demand. */
function twoColumnKinds(table: Table): FileKinds {
  const [first, second] = sampleColumns(table);
  if (!second.every(mayBeDistance)) return only("network");
  return first.every(mayBeDistance) ? either("network", "places") : only("places");
}

/** Edges, if the first two share ids, and else perhaps a matrix or points. */
function threeColumnKinds(table: Table): FileKinds {
  const [first, second] = sampleColumns(table);
  const starts = new Set(first);
  return 2 * second.filter((id) => starts.has(id)).length >= Math.min(starts.size, 4)
    ? pairKinds(table, 0, 1)
    : either("distances", "network", "places");
}

/** A row for each edge, or for each pair of a user and a site: only how many pairs there are tells. */
function pairKinds(table: Table, from: number, to: number): FileKinds {
  const samples = sampleColumns(table, ROWS_SEEN, [from, to]);
  const [starts, ends] = [new Set(samples[from]), new Set(samples[to])];
  const rows = samples[from].length;
  const ids = new Set(samples[from].concat(samples[to])).size;
  const counts = { rows, starts: starts.size, ends: ends.size, ids };
  const loops = samples[from].filter((id, row) => id === samples[to][row]).length;
  const namesSides =
    sideTier(table.columns[from], "from") === 1 && sideTier(table.columns[to], "to") === 1;
  const isFull = rows === starts.size * ends.size && starts.size > 1 && ends.size > 1;
  if (namesSides || isFull || pairsIfMostAreListed(counts) !== undefined) return only("distances");
  // A routing tool leaves out the pairs that are far apart, and may list each place with itself.
  if (rows > MOST_EDGES_A_NODE * ids || (2 * loops > starts.size && loops > 1))
    return either("distances", "network");
  if (starts.size + ends.size === ids && rows > 2)
    return rows < ids ? either("network", "distances") : either("distances", "network");
  return ids > 3 && 2 * rows >= ids * (ids - 1) ? either("network", "distances") : only("network");
}

/** A row of numbers for each id: the distances to sites, or what is known of a user or a site. */
async function matrixKinds(table: Table, hasDemand: boolean, context: Context): Promise<FileKinds> {
  const found = await unlessRefused(() =>
    matrixColumns(new Columns(table, context, []), undefined, context),
  );
  const names = found?.cells.map((column) => table.columns[column]) ?? [];
  if (!found || names.length < 2) return only("places");
  const rowIds = new Set(sampleColumns(table)[Math.max(found.idColumn, 0)]);
  const stems = new Set(names.map((name) => name.replace(/\d+$/, "")));
  const areYears = names.every((name) => /(^|\D)(19|20)\d\d$/.test(name));
  // Sites have proper names, and the properties of a user are mostly written in small letters.
  const corner = table.columns[found.idColumn] ?? "";
  const areProper =
    (corner === "" || sideTier(corner, "from") >= 0) &&
    !names.some((name) => /^\p{Ll}/u.test(name));
  const areSites =
    !areYears && (stems.size === 1 || areProper || names.every((name) => rowIds.has(name)));
  if (areSites && !hasDemand) return only("distances");
  const hasOtherText = table.columns.some(
    (name, column) =>
      column !== found.idColumn && !found.cells.includes(column) && !isRankOrId(name),
  );
  if (hasDemand || hasOtherText || areYears)
    return names.length < 3 && stems.size > 1 ? only("places") : either("places", "distances");
  return either("distances", "places");
}
