import { numberNodes, TreeError, usersOf } from "@tree/graph";
import type { DistanceTable, NodeIds, NodeInput } from "@tree/graph";

/**
 * A distance table as plain data.
 *
 * @category Plan several sites
 */
export interface DistanceTableInput {
  /** The users, written like the nodes of a network. */
  readonly users: readonly NodeInput[];
  /** The ids of the sites. */
  readonly sites: readonly (string | number)[];
  /** A row for each user, with its distance to each site: `null` or `Infinity` where there is no way. */
  readonly distances: readonly ArrayLike<number | null>[];
}

/**
 * Builds a table of the distances from users to sites, for `planSites`. O(users × sites).
 *
 * @example
 * ```ts
 * distanceTable({
 *   users: [{ id: "a", demand: 3 }, { id: "b", demand: 2 }],
 *   sites: ["s1", "s2"],
 *   distances: [[3, 5], [null, 2]],
 * });
 * ```
 * @throws `TreeError` if an id or a number is unusable, or a row has the wrong length.
 * @category Plan several sites
 */
export function distanceTable(input: DistanceTableInput): DistanceTable {
  const given = { ...input };
  for (const name of ["users", "sites", "distances"] as const) {
    const isList: boolean = Array.isArray(given[name]);
    if (isList && given[name].length > 0) continue;
    throw new TreeError(
      isList ? "empty" : "invalid-input",
      `The table has no \`${name}\`. Give an array of at least one.`,
    );
  }
  const users = numbered("users", input.users);
  const { ids, demand, leaderDemand, followerDemand, followerShare } = users;
  const siteIds = numbered(
    "sites",
    input.sites.map((id) => ({ id })),
  ).ids;
  // Weighing the users checks their demands and shares.
  usersOf(users);
  const distances = joinRows(input.distances, ids, siteIds);
  return { ids, siteIds, distances, demand, leaderDemand, followerDemand, followerShare };
}

/** Numbers a list as if it were a network's nodes, but an error calls it by its own name. */
export function numbered(
  name: string,
  nodes: readonly NodeInput[],
): ReturnType<typeof numberNodes> {
  try {
    return numberNodes({ nodes, edges: [] });
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    throw new TreeError(
      error.code,
      error.message.replace(/^nodes/, name).replace("each node", "each"),
    );
  }
}

function joinRows(
  rows: DistanceTableInput["distances"],
  ids: NodeIds,
  siteIds: NodeIds,
): Float64Array {
  const width = siteIds.count;
  if (rows.length !== ids.count) {
    throw new TreeError(
      "invalid-input",
      `\`distances\` has ${rows.length} rows for ${ids.count} users. Give a row for each user, with an entry for each site.`,
    );
  }
  const distances = new Float64Array(ids.count * width);
  for (let user = 0; user < ids.count; user++) {
    const row = rows[user] as ArrayLike<unknown> | null | undefined;
    if (row?.length !== width) {
      throw new TreeError(
        "invalid-input",
        `The row of the user ${JSON.stringify(ids.idOf(user))} has ${row?.length ?? "no"} distances for ${width} sites. Give one for each site, and null where there is no way.`,
      );
    }
    for (let site = 0; site < width; site++) {
      const distance = row[site] === null ? Infinity : row[site];
      if (typeof distance !== "number" || !(distance >= 0))
        throw distanceError(distance, ids.idOf(user), siteIds.idOf(site));
      distances[user * width + site] = distance;
    }
  }
  return distances;
}

export function distanceError(distance: unknown, user: string, site: string): TreeError {
  const isNegative = typeof distance === "number" && distance < 0;
  const shown = typeof distance === "string" ? JSON.stringify(distance) : String(distance);
  return new TreeError(
    isNegative ? "negative-number" : "non-finite-number",
    `The distance from ${JSON.stringify(user)} to ${JSON.stringify(site)} is ${isNegative ? `negative (${shown})` : shown}. Give a number, 0 or more, or null where there is no way.`,
  );
}
