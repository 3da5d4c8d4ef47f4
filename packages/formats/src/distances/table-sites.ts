import type { DistanceTable, NodeIds } from "@tree/graph";
import type { NodeTable } from "../columns/node-names.js";
import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import type { ReadingDetails } from "../reading.js";
import { openSiteFiles, readSites, withIds, type SiteFinder } from "../sites/site-files.js";
import { userRows } from "../sites/user-rows.js";
import type { Table } from "../table/table.js";
import { quote, quoteAll } from "../words.js";
import { PlaceList } from "./places.js";

/** The file of users, and how its rows find them. */
export interface UserFile {
  readonly file: Table | Layer;
  readonly rows: NodeTable;
}

/** What the files of users and sites add to a table of distances: their rows, and their places. */
export async function readRows(
  name: string,
  { ids, siteIds }: Pick<DistanceTable, "ids" | "siteIds">,
  users: UserFile | undefined,
  context: Context,
): Promise<Pick<ReadingDetails, "sites" | "siteRows" | "userRows" | "places">> {
  const list = new PlaceList(context);
  const userPoints = users && (await list.byRow(users.file));
  const finder: SiteFinder = {
    ids: () => siteIds,
    async find(file, listed) {
      const found = listed(rowsOf(file, context), { lack: lackIn(name, siteIds, ids) });
      // A table's sites have no labels, so the id in a row with more to say is the site's name.
      const nameOf = found.table.columns.length > 1 ? (_: number, id: string) => id : found.nameOf;
      const points = await list.byRow(file);
      const [x, y] = [points?.x, points?.y].map(
        (all) => all && Array.from(found.origin, (row) => all[row]),
      );
      return { ...found, x, y, nameOf };
    },
  };
  const files = await openSiteFiles(context);
  const sites = files && (await readSites(files, finder, context));

  const [ofUsers, ofSites] = [list.blank(ids.count), list.blank(siteIds.count)];
  let index = 0;
  if (ofUsers && userPoints)
    users.rows.table.scan((row) => {
      const [user, x, y] = [users.rows.nodeOf(row), userPoints.x[index], userPoints.y[index++]];
      if (user >= 0 && !Number.isNaN(x)) [ofUsers.x[user], ofUsers.y[user]] = [x, y];
    }, Infinity);
  for (const { node, x, y } of Object.values(sites ?? {}).flat())
    if (ofSites && x !== undefined && y !== undefined) [ofSites.x[node], ofSites.y[node]] = [x, y];
  return {
    ...withIds(sites, siteIds, siteIds, context.report),
    ...(users && { userRows: () => userRows(users.rows, (user) => user, context) }),
    ...(ofUsers && ofSites && { places: { users: ofUsers, sites: ofSites } }),
  };
}

/** Users and sites are found by their ids, so of points only the properties count. */
export function rowsOf(file: Table | Layer, { report }: Context): Table {
  const table = "columns" in file ? file : file.points?.table;
  if (table) return table;
  throw report.fatal(
    "empty",
    file.name,
    "the file has no points. Give a table with a column of ids.",
  );
}

function lackIn(name: string, sites: NodeIds, users: NodeIds): (id: string) => [string, string] {
  const some = quoteAll(Array.from({ length: Math.min(3, sites.count) }, (_, i) => sites.idOf(i)));
  return (id) => [
    `${name} has no site ${quote(id)}${users.indexOf(id) < 0 ? "" : ", only a user of that name"}.`,
    `List only the table's sites, such as ${some}, or add this site's distances to the table.`,
  ];
}
