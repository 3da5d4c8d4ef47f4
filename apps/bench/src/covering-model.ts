import type { DistanceTable } from "@tree/graph";

/** Maximal covering (Church and ReVelle, 1974) in the LP file format: x opens a site, and y covers a user. */
export function coveringModel(table: DistanceTable, sites: number, reach: number): string {
  const { ids, siteIds, distances, demand = [] } = table;
  const all = Array.from({ length: siteIds.count }, (_, site) => site);
  const users = Array.from({ length: ids.count }, (_, user) => user);
  const near = (user: number): string =>
    all
      .filter((site) => distances[user * siteIds.count + site] <= reach)
      .map((site) => ` - x${site}`)
      .join("");
  return [
    "Maximize",
    ` covered: ${users.map((user) => `${demand[user]} y${user}`).join(" + ")}`,
    "Subject To",
    users.map((user) => ` user${user}: y${user}${near(user)} <= 0`).join("\n"),
    ` sites: ${all.map((site) => `x${site}`).join(" + ")} = ${sites}`,
    "Bounds",
    users.map((user) => ` 0 <= y${user} <= 1`).join("\n"),
    "Binaries",
    all.map((site) => ` x${site}`).join("\n"),
    "End",
  ].join("\n");
}
