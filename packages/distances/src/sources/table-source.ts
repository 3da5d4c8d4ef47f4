import { inFinestUnit, TreeError, usersOf, type DistanceTable, type Unit } from "@tree/graph";
import type { Ruler } from "../halving.js";
import { distanceError } from "../distance-table.js";
import type { FieldSource, Fill, Nearest } from "./field-source.js";

/** A distance of this many times the median is a mark for "no way", and does not set the unit. */
const OUTLIER = 1e6;
const SAMPLED_DISTANCES = 1000;
/** Two sites are compared by their distances from this many users. */
const SAMPLED_USERS = 128;
/** Reading one column touches memory for the next ones too, so this many are taken at once. */
const TILE = 16;

export function tableSource(table: DistanceTable): FieldSource {
  const { ids, siteIds } = table;
  const { greatest, ordinary } = extentOf(table);
  const { lengthUnit } = inFinestUnit(ordinary, "distances", (unit) => ({
    lengthUnit: unit,
    extent: unit.toUnits(ordinary),
  }));
  return {
    users: usersOf({ ...table, from: [], to: [], length: [] }),
    siteIds,
    lengthUnit,
    inUnits: (distance) =>
      Math.min(lengthUnit.toUnits(Math.min(distance, greatest)), Number.MAX_VALUE),
    findSite(id, option) {
      const site = siteIds.indexOf(String(id));
      if (site >= 0) return site;
      const cause = ids.indexOf(String(id)) < 0 ? "" : ", only a user of that id";
      throw new TreeError("unknown-node", [
        `The table has no site ${JSON.stringify(String(id))}${cause}. Add the distances to it, or take it out of `,
        { option },
        `. The table's sites have ids such as ${JSON.stringify(siteIds.idOf(0))}.`,
      ]);
    },
    nearest: (sites) => nearestOf(table, lengthUnit, sites),
    fieldsFor: (users) => ({
      users,
      within: () => fieldsIn(table, lengthUnit, users),
      rulerFor: (sites) => likeness(table, users, sites, 2 * ordinary),
    }),
  };
}

function fieldsIn({ siteIds, distances }: DistanceTable, unit: Unit, users: Int32Array): Fill {
  const width = siteIds.count;
  const tile = new Float64Array(TILE * users.length);
  let tileStart = -1;
  const fillTile = (start: number): void => {
    const columns = Math.min(TILE, width - start);
    for (let user = 0; user < users.length; user++) {
      const row = users[user] * width + start;
      for (let column = 0; column < columns; column++)
        tile[column * users.length + user] = unit.toUnits(distances[row + column]);
    }
    tileStart = start;
  };
  return (field, sites) => {
    if (sites.length === 1) {
      const column = sites[0] % TILE;
      if (sites[0] - column !== tileStart) fillTile(sites[0] - column);
      field.set(tile.subarray(column * users.length, (column + 1) * users.length));
      return;
    }
    for (let user = 0; user < users.length; user++) {
      const row = users[user] * width;
      let least = Infinity;
      for (let site = 0; site < sites.length; site++) {
        if (distances[row + sites[site]] < least) least = distances[row + sites[site]];
      }
      field[user] = unit.toUnits(least);
    }
  };
}

/** Checks the distances, and finds the greatest finite one, with and without outliers. */
function extentOf({ ids, siteIds, distances }: DistanceTable): {
  greatest: number;
  ordinary: number;
} {
  if (distances.length !== ids.count * siteIds.count || distances.length === 0) {
    throw new TreeError(
      "invalid-input",
      `The table has ${distances.length} distances for ${ids.count} users and ${siteIds.count} sites. Build it with distanceTable.`,
    );
  }
  const greatest = greatestUpTo(distances, Number.MAX_VALUE);
  if (Number.isNaN(greatest)) {
    const pair = distances.findIndex((distance) => !(distance >= 0));
    const user = Math.floor(pair / siteIds.count);
    throw distanceError(distances[pair], ids.idOf(user), siteIds.idOf(pair % siteIds.count));
  }
  const limit = OUTLIER * typicalDistance(distances);
  return { greatest, ordinary: greatest <= limit ? greatest : greatestUpTo(distances, limit) };
}

/** `NaN` if any is negative or no number. */
function greatestUpTo(distances: Float64Array, limit: number): number {
  let greatest = 0;
  for (let pair = 0; pair < distances.length; pair++) {
    const distance = distances[pair];
    if (!(distance >= 0)) return NaN;
    if (distance > greatest && distance <= limit) greatest = distance;
  }
  return greatest;
}

/** The median of some different distances. A mark counts once, however many pairs have it. */
function typicalDistance(distances: Float64Array): number {
  const sample = new Set<number>();
  const stride = Math.ceil(distances.length / SAMPLED_DISTANCES ** 2);
  for (let pair = 0; pair < distances.length && sample.size < SAMPLED_DISTANCES; pair += stride) {
    if (distances[pair] > 0 && distances[pair] < Infinity) sample.add(distances[pair]);
  }
  return (
    Float64Array.from(sample)
      .sort()
      .at((sample.size - 1) >> 1) ?? Infinity
  );
}

function nearestOf(
  { ids, siteIds, distances }: DistanceTable,
  unit: Unit,
  sites: readonly number[],
): Nearest {
  const distance = new Float64Array(ids.count).fill(Infinity);
  const site = new Int32Array(ids.count).fill(-1);
  for (let user = 0; user < ids.count; user++) {
    for (let index = 0; index < sites.length; index++) {
      const way = unit.toUnits(distances[user * siteIds.count + sites[index]]);
      if (way >= distance[user]) continue;
      distance[user] = way;
      site[user] = index;
    }
  }
  return { distance, site };
}

/** Two sites are far apart if their distances from the users differ much. */
function likeness(
  table: DistanceTable,
  users: Int32Array,
  sites: Int32Array,
  noWay: number,
): Ruler {
  const stride = Math.ceil(users.length / SAMPLED_USERS);
  const rows = users.filter((_, user) => user % stride === 0);
  const way = (user: number, member: number): number =>
    Math.min(table.distances[user * table.siteIds.count + sites[member]], noWay);
  return (members, corner) => {
    const toMember = new Float64Array(members.length);
    for (const user of rows) {
      const toCorner = way(user, corner);
      for (let member = 0; member < members.length; member++) {
        toMember[member] += (way(user, members[member]) - toCorner) ** 2;
      }
    }
    return toMember;
  };
}
