import { findNode, type Geometry, type Tree, type WeightedNetwork } from "@tree/graph";
import { csvLines } from "./csv-cells.js";

/**
 * A ranking as a CSV file, line by line: `rank`, `node` and `score`, and where they are known `label`,
 * `place` and the coordinates. Equal scores share a rank. Texts are made harmless as in
 * {@link writeAllocationCsv}. O(sites).
 *
 * @param sites - The nodes, best first. `place` says in words where one is.
 * @param details - A reading has these.
 * @category Write files
 */
export function* writeRankingCsv(
  { ids }: Tree | WeightedNetwork,
  sites: readonly {
    readonly node: string;
    readonly score: number;
    readonly place?: string | undefined;
  }[],
  details: {
    readonly labels?: readonly string[] | undefined;
    readonly geometry?: Geometry | undefined;
    readonly credit?: string | undefined;
  } = {},
): Generator<string> {
  const { labels, geometry, credit } = details;
  const nodes = sites.map(({ node }) => findNode(ids, node));
  const ranks = new Int32Array(sites.length);
  sites.forEach(({ score }, row) => {
    ranks[row] = row > 0 && score === sites[row - 1].score ? ranks[row - 1] : row + 1;
  });
  yield* csvLines(
    sites.length,
    [
      ["rank", (row) => ranks[row]],
      ["node", (row) => sites[row].node],
      ["score", (row) => sites[row].score],
      labels && ["label", (row) => labels[nodes[row]] ?? ""],
      sites.some(({ place }) => place) && ["place", (row) => sites[row].place ?? ""],
      geometry && [geometry.geographic ? "lon" : "x", (row) => geometry.x[nodes[row]]],
      geometry && [geometry.geographic ? "lat" : "y", (row) => geometry.y[nodes[row]]],
    ],
    credit,
  );
}
