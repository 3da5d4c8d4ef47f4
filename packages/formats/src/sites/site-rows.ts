import type { Context } from "../context.js";
import { scanByOrigin } from "../map/piece-table.js";
import type { SiteRow } from "../reading.js";
import type { Table } from "../table/table.js";
import { SiteColumns } from "./site-columns.js";

/** To find a row's place takes a search, and a message names only a few. */
const MOST_PLACES = 100;

/** The sites of one file on their nodes: one for each row of a list, or for each point of a layer. */
export interface FoundSites {
  readonly table: Table;
  readonly nodes: ArrayLike<number>;
  /** The column of a list that names the nodes. */
  readonly column?: number;
  /** The row of each site. */
  readonly origin: Int32Array;
  readonly x?: ArrayLike<number>;
  readonly y?: ArrayLike<number>;
  /** What a site is called if its row has no column of names. */
  readonly nameOf: (site: number, listedAs: string) => string;
}

/** A site whose node may still be renamed or left out. */
export interface DraftSite extends Omit<SiteRow, "id"> {
  readonly node: number;
}

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/** Each site with what its own row says. */
export function siteRows(found: FoundSites, hasCosts: boolean, context: Context): DraftSite[] {
  const { table, nodes, origin, column = -1, x, y } = found;
  const { options, report } = context;
  const columns = new SiteColumns(table, column, hasCosts, context);
  const sites: DraftSite[] = [];
  let places = 0;
  scanByOrigin(
    table,
    origin,
    (row, site) => {
      const name = columns.nameOf(row) || found.nameOf(site, column < 0 ? "" : row.text(column));
      const [size, cost] = [columns.amountOf("size", row), columns.amountOf("cost", row)];
      const [brand, cells] = [columns.brandOf(row), columns.cellsOf(row)];
      const lacksAmount =
        (options.size !== undefined && Number.isNaN(size)) ||
        (options.cost !== undefined && Number.isNaN(cost));
      const own: Writable<DraftSite> = { node: nodes[site], file: table.name };
      if (name !== "") own.name = name;
      if (size >= 0) own.size = size;
      if (cost >= 0) own.cost = cost;
      if (brand !== "") own.brand = brand;
      if (x && y && Number.isFinite(x[site])) [own.x, own.y] = [x[site], y[site]];
      if (cells) own.columns = cells;
      if (lacksAmount && places++ < MOST_PLACES) own.place = table.placeOf(row.line);
      sites.push(own);
    },
    Infinity,
  );
  columns.finish();
  if (report.hasProblems) throw report.toError();
  return sites;
}
