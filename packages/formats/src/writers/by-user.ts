import { siteColumns, type Allocation, type ServedSite } from "./allocation.js";
import { csvLines, type CsvColumn } from "./csv-cells.js";

/** The rows of a file of users. A node of -1 is a row that was left out. */
export interface ListedUsers {
  readonly idName: string;
  readonly ids: readonly string[];
  readonly nodes: ArrayLike<number>;
  readonly demands: ArrayLike<number>;
}

/**
 * A CSV file with a row for each of the user's own, under its id. With `sharesOfSite` it has a column
 * for each site too. O(rows × sites) then, and else O(rows).
 */
export function writeByUserCsv(
  { idName, ids, nodes, demands }: ListedUsers,
  allocation: Required<Allocation>,
  details: {
    readonly sites: readonly (ServedSite & { readonly name: string })[];
    readonly sharesOfSite?: ((site: number) => Float64Array) | undefined;
    readonly credit?: string | undefined;
  },
): Generator<string> {
  const { sites, sharesOfSite, credit } = details;
  const { choiceOf, leaderShareOf } = allocation;
  const ofNode = (name: string, cellOf: (node: number) => string | number): CsvColumn => [
    name,
    (row) => (nodes[row] < 0 ? "" : cellOf(nodes[row])),
  ];
  const columns: CsvColumn[] = [
    ["demand", (row) => demands[row]],
    ofNode("leaderShare", leaderShareOf),
    ["choice", (row) => (nodes[row] < 0 ? "left out" : choiceOf(nodes[row]))],
    ...siteColumns(allocation, (site) => sites[site].name).map((column) => ofNode(...column)),
    ofNode("distanceToLeader", allocation.distanceToLeader),
    ofNode("distanceToFollower", allocation.distanceToFollower),
  ];
  const headings = new Set<string>();
  for (const [site, { name, side, isClosed }] of sites.entries()) {
    if (!sharesOfSite || isClosed) continue;
    const all = sharesOfSite(site);
    const shares = Float64Array.from(nodes, (node) => (node < 0 ? NaN : all[node]));
    let heading = `share: ${name}`;
    for (let n = 1; headings.has(heading); n++)
      heading = `share: ${name} (${side}${n > 1 ? ` ${n}` : ""})`;
    headings.add(heading);
    columns.push([heading, (row) => shares[row]]);
  }
  const first = columns.some(([name]) => name === idName) ? `input_${idName}` : idName;
  return csvLines(ids.length, [[first, (row) => ids[row]], ...columns], credit);
}
