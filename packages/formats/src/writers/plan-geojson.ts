import {
  findNode,
  type DistanceTable,
  type Geometry,
  type Tree,
  type WeightedNetwork,
} from "@tree/graph";
import {
  choiceColumns,
  planColumns,
  usersIn,
  type Allocation,
  type ServedSite,
} from "./allocation.js";
import { featureCollection } from "./feature-collection.js";

/**
 * What {@link writeGeoJson} shows of a plan of several sites.
 *
 * @category Write files
 */
export interface GeoJsonPlan {
  /** The leader's score. */
  readonly score: number;
  /** No plan scores less than this. It is below the score if the search was stopped. */
  readonly bound?: number | undefined;
  /** All sites, new and existing. */
  readonly sites: readonly ServedSite[];
  /** Who goes where. With this, each node becomes a feature. */
  readonly allocation?: Allocation | undefined;
  /** Leaves out the nodes that have no demand. */
  readonly demandOnly?: boolean | undefined;
  /** The name of each node by its number, or an empty text. A reading has them. */
  readonly labels?: readonly string[] | undefined;
  /** Whom the data is from. It becomes the collection's member `credit`. */
  readonly credit?: string | undefined;
}

type Source = Tree | WeightedNetwork | DistanceTable;
/** On a network the users and the sites have the same coordinates. `NaN` is one that is not known. */
type Places = Readonly<Record<"users" | "sites", Geometry>>;

/** A plan's sites and users as GeoJSON. O(users + sites). */
export function writePlanGeoJson(
  source: Source,
  places: Places,
  plan: GeoJsonPlan,
): Generator<string> {
  return featureCollection(featuresOf(source, places, plan), places.users, plan.credit);
}

function* featuresOf(source: Source, places: Places, plan: GeoJsonPlan): Generator<object> {
  const { score, bound, sites, labels } = plan;
  const isTable = "siteIds" in source;
  for (const site of sites) {
    const { node, name, brand, size, cost, side, isNew, today, served, fromOwnSites, place } = site;
    const number = findNode(isTable ? source.siteIds : source.ids, node);
    const standing = site.isClosed ? "closed" : side === "leader" ? "yours" : "theirs";
    yield {
      properties: {
        ...{ role: isNew ? side : standing, node, name, brand, size, cost, place, today, served },
        ...(isNew && { fromOwnSites, score, bound: side === "leader" ? bound : undefined }),
        label: name ?? ((!isTable && labels?.[number]) || undefined),
      },
      geometry: pointAt(places.sites, number),
    };
  }
  yield* userFeatures(source, places.users, plan);
}

export function* userFeatures(
  source: Source,
  geometry: Geometry,
  { allocation, labels, demandOnly, sites }: Partial<GeoJsonPlan>,
): Generator<object> {
  if (!allocation) return;
  const { ids, demand } = usersIn(source);
  const columns = choiceColumns(demand, allocation, sites).concat(planColumns(allocation, sites));
  for (let node = 0; node < ids.count; node++) {
    if (demandOnly && demand.leader.ofNode[node] + demand.follower.ofNode[node] === 0) continue;
    const cells = Object.fromEntries(columns.map(([name, cellOf]) => [name, cellOf(node)]));
    yield {
      properties: {
        role: "user",
        node: ids.idOf(node),
        ...cells,
        label: labels?.[node] || undefined,
      },
      geometry: pointAt(geometry, node),
    };
  }
}

function pointAt({ x, y }: Geometry, node: number): object | null {
  return Number.isFinite(x[node] + y[node])
    ? { type: "Point", coordinates: [x[node], y[node]] }
    : null;
}
