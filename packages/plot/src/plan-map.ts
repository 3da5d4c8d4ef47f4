import { usersOf } from "@tree/graph";
import type { DistanceTable, Geometry, Tree, WeightedNetwork } from "@tree/graph";
import type { Plan, PlanAssessment } from "@tree/plan";
import { areasOf, type Areas } from "./catchments/areas.js";
import type { MapPictureOptions } from "./map.js";
import { isTable, type PlanSource } from "./words/kinds.js";

/**
 * What puts a table of distances on a map.
 *
 * @category Draw
 */
export interface PlanMapOptions {
  /** The coordinates of a table's users and sites, by their numbers. `NaN` is one that is not known. */
  readonly places?: { readonly users: Geometry; readonly sites: Geometry } | undefined;
}

/** A plan on the nodes that a map draws. */
export interface PlanMap {
  readonly graph: Tree | WeightedNetwork;
  readonly catchments: Areas;
  /** The id of a site's node in `graph`, unless it has no coordinates. */
  readonly nodeOf: (site: string) => string | undefined;
  /** The options that suit `graph`, in place of those that were given for the source. */
  readonly look: MapPictureOptions;
  readonly unplacedUsers: number;
}

export function hasMap(source: PlanSource, { places }: PlanMapOptions): boolean {
  return !isTable(source) || places !== undefined;
}

export function planMapOf(
  source: PlanSource,
  plan: Plan,
  { sites, allocation }: PlanAssessment,
  { places }: PlanMapOptions,
): PlanMap | undefined {
  const catchmentsOf = (count: number, userOf: (node: number) => number): Areas => ({
    ...areasOf(count, sites, {
      choiceOf: (node) => allocation.choiceOf(userOf(node)),
      leaderSiteOf: (node) => allocation.leaderSiteOf(userOf(node)),
      followerSiteOf: (node) => allocation.followerSiteOf(userOf(node)),
    }),
    shareOf: plan.gravity && ((node) => allocation.leaderShareOf(userOf(node))),
  });
  if (!isTable(source)) {
    const catchments = catchmentsOf(source.ids.count, (node) => node);
    return { graph: source, catchments, nodeOf: (site) => site, look: {}, unplacedUsers: 0 };
  }
  if (!places) return undefined;
  const { users, ...points } = pointsOf(source, places);
  return {
    ...points,
    catchments: catchmentsOf(users.length, (node) => users[node]),
    unplacedUsers: source.ids.count - users.length,
  };
}

/** A table's users and then its sites, as far as they have coordinates, as a network without edges. */
function pointsOf(
  table: DistanceTable,
  places: NonNullable<PlanMapOptions["places"]>,
): Pick<PlanMap, "graph" | "nodeOf" | "look"> & { users: Int32Array } {
  const [users, sites] = [places.users, places.sites].map(({ x, y }) =>
    Int32Array.from(x, (_, index) => index).filter((index) => Number.isFinite(x[index] + y[index])),
  );
  const both = (ofUser: (user: number) => number, ofSite: (site: number) => number): Float64Array =>
    new Float64Array(users.length + sites.length).map((_, node) =>
      node < users.length ? ofUser(users[node]) : ofSite(sites[node - users.length]),
    );
  const [x, y] = (["x", "y"] as const).map((axis) =>
    both(
      (user) => places.users[axis][user],
      (site) => places.sites[axis][site],
    ),
  );
  const edges = { from: [], to: [], length: [] };
  const { unit, follower } = usersOf({ ...table, ...edges }).demand;
  const demand = both(
    (user) => unit.fromUnits(follower.ofNode[user]),
    () => 0,
  );
  // The sites keep their ids, by which a page knows their marks. The users need none.
  const nodeOfSite = new Map(
    Array.from(sites, (site, index) => [table.siteIds.idOf(site), users.length + index]),
  );
  const ids = {
    count: x.length,
    idOf: (node: number) =>
      node < users.length ? `node~${node}` : table.siteIds.idOf(sites[node - users.length]),
    indexOf: (id: string) => nodeOfSite.get(id) ?? -1,
  };
  return {
    users,
    graph: { ids, demand, ...edges },
    nodeOf: (site) => (nodeOfSite.has(site) ? site : undefined),
    look: { geometry: { ...places.users, x, y }, labels: undefined, fromMap: true },
  };
}
