import { findNode, usersOf } from "@tree/graph";
import type { DistanceTable, NodeIds, Tree, Users, WeightedNetwork, Weights } from "@tree/graph";
import { csvLines, type CsvColumn } from "./csv-cells.js";
import { demandFields } from "./node-fields.js";

/**
 * Who goes where, by node number. What `parties` or `networkParties` returns is one, and so is the
 * `allocation` of a plan's assessment.
 *
 * @category Write files
 */
export interface Allocation {
  /** Which site a node prefers. */
  readonly choiceOf: (node: number) => string;
  /** A node's distance to the leader's nearest site. */
  readonly distanceToLeader: (node: number) => number;
  /** A node's distance to the follower's nearest site, and `Infinity` if it has none. */
  readonly distanceToFollower: (node: number) => number;
  /** In a plan, the leader's nearest site as an index into the plan's sites, or -1. */
  readonly leaderSiteOf?: (node: number) => number;
  /** The same for the follower. */
  readonly followerSiteOf?: (node: number) => number;
  /** In a plan, the part of a node's demand that the leader gets. */
  readonly leaderShareOf?: (node: number) => number;
}

/**
 * A site of a plan, new or existing. The `sites` of a plan's assessment are such.
 *
 * @category Write files
 */
export interface ServedSite {
  /** The id of its node, or of a distance table's site. */
  readonly node: string;
  /** The name in its own row. */
  readonly name?: string | undefined;
  /** The chain that it belongs to. */
  readonly brand?: string | undefined;
  /** Its size. */
  readonly size?: number | undefined;
  /** Its cost. */
  readonly cost?: number | undefined;
  /** Whose it is. */
  readonly side: "leader" | "follower";
  /** Whether the plan adds it. */
  readonly isNew: boolean;
  /** Whether it is a new site that was given, and not chosen. */
  readonly isGiven?: boolean | undefined;
  /** Whether the plan closes it. */
  readonly isClosed?: boolean | undefined;
  /** The demand that it serves today. */
  readonly today?: number | undefined;
  /** The demand that it serves in the end. */
  readonly served: number;
  /** How much of that its side's existing sites have today. */
  readonly fromOwnSites: number;
  /** Where it is, in words. */
  readonly place?: string | undefined;
}

/**
 * A CSV file with each user's demand, distances and choice, line by line. With labels it also has the
 * column `label`, and with existing sites `existingSite`: `yours`, `theirs`, `both` or nothing.
 *
 * With a plan's `sites` it has `leaderSite` and `followerSite`, the nearest of each side, and `site`,
 * the one of these that the user prefers. On a network, `newSite` is then like `existingSite`. After
 * them come `leaderShare`, and the three sites' names if any site has one. Under gravity a side's site
 * is the one with the greatest pull.
 *
 * A name that a spreadsheet would run as a formula gets an apostrophe in front, and a control character
 * is written as its code, such as `\u001b`. O(n).
 *
 * @category Write files
 */
export function* writeAllocationCsv(
  source: Tree | WeightedNetwork | DistanceTable,
  allocation: Allocation,
  details: {
    /** The name of each node by its number, or an empty text. A reading has them. */
    readonly labels?: readonly string[] | undefined;
    /** The ids of the leader's existing sites. */
    readonly yours?: readonly string[] | undefined;
    /** The ids of the follower's existing sites. */
    readonly theirs?: readonly string[] | undefined;
    /** All sites of a plan, in place of `yours` and `theirs`. */
    readonly sites?: readonly ServedSite[] | undefined;
    /** Whom the data is from. It stands in the first row of the column `credit`. */
    readonly credit?: string | undefined;
  } = {},
): Generator<string> {
  const { labels, sites, credit } = details;
  const isTable = "siteIds" in source;
  const { ids, demand } = usersIn(source);
  const nodesOf = (side: ServedSite["side"], isNew: boolean): string[] | undefined =>
    sites?.filter((site) => site.side === side && site.isNew === isNew).map(({ node }) => node);
  const owners = isTable
    ? []
    : [
        ownerColumn(
          "existingSite",
          ids,
          nodesOf("leader", false) ?? details.yours,
          nodesOf("follower", false) ?? details.theirs,
        ),
        ownerColumn("newSite", ids, nodesOf("leader", true), nodesOf("follower", true)),
      ];
  yield* csvLines(
    ids.count,
    [
      [isTable ? "user" : "node", (node) => ids.idOf(node)],
      ...choiceColumns(demand, allocation, sites),
      labels && ["label", (node) => labels[node] ?? ""],
      ...owners,
      ...planColumns(allocation, sites),
    ],
    credit,
  );
}

export function usersIn(source: Tree | WeightedNetwork | DistanceTable): Users {
  return usersOf("siteIds" in source ? { ...source, from: [], to: [], length: [] } : source);
}

/** What is told of each user, in CSV and in GeoJSON alike. */
export function choiceColumns(
  demand: Weights,
  allocation: Allocation,
  sites: readonly ServedSite[] | undefined,
): CsvColumn[] {
  const columns: CsvColumn[] = [
    ...Object.keys(demandFields(demand, 0)).map((name): CsvColumn => [
      name,
      (node) => demandFields(demand, node)[name],
    ]),
    ["distanceToLeader", (node) => allocation.distanceToLeader(node)],
    ["distanceToFollower", (node) => allocation.distanceToFollower(node)],
    ["choice", (node) => allocation.choiceOf(node)],
  ];
  return sites ? columns.concat(siteColumns(allocation, (site) => sites[site].node)) : columns;
}

/** What a plan tells besides. It comes last, so that the other columns keep their places. */
export function planColumns(
  allocation: Allocation,
  sites: readonly ServedSite[] = [],
): CsvColumn[] {
  const { leaderShareOf } = allocation;
  const share: CsvColumn[] = leaderShareOf ? [["leaderShare", leaderShareOf]] : [];
  if (!sites.some(({ name, node }) => (name ?? node) !== node)) return share;
  return share.concat(
    siteColumns(allocation, (site) => sites[site].name ?? sites[site].node, "Name"),
  );
}

/** The site that a user prefers, and each side's main one. */
export function siteColumns(
  allocation: Allocation,
  textOf: (site: number) => string,
  suffix = "",
): CsvColumn[] {
  const shown = (site = -1): string => (site < 0 ? "" : textOf(site));
  const main: Partial<Record<string, (node: number) => string>> = {
    leader: (node) => shown(allocation.leaderSiteOf?.(node)),
    follower: (node) => shown(allocation.followerSiteOf?.(node)),
  };
  return [
    [`site${suffix}`, (node) => main[allocation.choiceOf(node)]?.(node) ?? ""],
    [`leaderSite${suffix}`, (node) => main.leader?.(node) ?? ""],
    [`followerSite${suffix}`, (node) => main.follower?.(node) ?? ""],
  ];
}

function ownerColumn(
  name: string,
  ids: NodeIds,
  yours: readonly string[] = [],
  theirs: readonly string[] = [],
): CsvColumn | false {
  const owners = new Map(yours.map((id) => [findNode(ids, id), "yours"]));
  for (const node of new Set(theirs.map((id) => findNode(ids, id))))
    owners.set(node, owners.has(node) ? "both" : "theirs");
  return owners.size > 0 && [name, (node) => owners.get(node) ?? ""];
}
