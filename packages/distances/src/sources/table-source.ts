import { TreeError, usersOf, type DistanceTable, type Unit, type Units } from "@tree/graph";
import type { Work } from "@tree/graph/internal";
import { DecimalUnit } from "@tree/graph/internal";
import type { Nearest } from "../paths/nearest-sites.js";
import type { Ruler } from "../regions/halving.js";
import { roundingTo } from "../units/exact-network.js";
import { cellInUnits, tableRounding, tableUnit } from "../units/table-unit.js";
import { commonDivisor, MOST_UNITS } from "../units/whole-numbers.js";
import type { ExactnessOptions } from "../units/zone.js";
import {
  sparseOf,
  type Fields,
  type FieldSource,
  type Fill,
  type TableGround,
} from "./field-source.js";

/** Two sites are compared by their distances from this many users. */
const SAMPLED_USERS = 128;
/** Reading one column touches memory for the next ones too, so this many are taken at once. */
const TILE = 16;

export function tableSource(table: DistanceTable, question: ExactnessOptions): FieldSource {
  const { ids, siteIds } = table;
  const unit = tableUnit(table, question);
  const { lengthUnit, ordinary, greatest } = unit;
  const weighed = usersOf({ ...table, from: [], to: [], length: [] });
  let units: Units | undefined;
  return {
    users: weighed,
    siteIds,
    lengthUnit,
    get units() {
      return (units ??= {
        ...tableRounding(table, unit),
        demandUnit: roundingTo(1, weighed.demand.unit),
      });
    },
    inUnits: (distance) => Math.min(lengthUnit.toUnits(Math.min(distance, greatest)), MOST_UNITS),
    divisor: () => commonDivisor(table.distances.map((cell) => cellInUnits(lengthUnit, cell))),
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
    fieldsFor: (users) =>
      tableFields({
        users,
        table: { distances: table.distances, siteIds: { count: siteIds.count } },
        exponent: Math.round(-Math.log10(lengthUnit.size)),
        ordinary,
      }),
  };
}

export function tableFields(ground: TableGround): Fields {
  const { users, table, exponent, ordinary } = ground;
  return {
    users,
    ground,
    within: (limits) => fieldsIn(table, new DecimalUnit(exponent), users, limits),
    rulerFor: (sites) => likeness(table, users, sites, ordinary || 1),
  };
}

function fieldsIn(
  { siteIds, distances }: TableGround["table"],
  unit: Unit,
  users: Int32Array,
  limits: Float64Array,
): Fill {
  const width = siteIds.count;
  const tile = new Float64Array(TILE * users.length);
  let tileStart = -1;
  const fillTile = (start: number): void => {
    const columns = Math.min(TILE, width - start);
    for (let user = 0; user < users.length; user++) {
      const row = users[user] * width + start;
      for (let column = 0; column < columns; column++)
        tile[column * users.length + user] = cellInUnits(unit, distances[row + column]);
    }
    tileStart = start;
  };
  const fill = (field: Float64Array, sites: ArrayLike<number>): void => {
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
      field[user] = cellInUnits(unit, least);
    }
  };
  const scratch = new Float64Array(users.length);
  return Object.assign(fill, {
    *precompute(): Work<void> {},
    sparse(sites: ArrayLike<number>) {
      fill(scratch, sites);
      return sparseOf(scratch, limits);
    },
  });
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
      const way = cellInUnits(unit, distances[user * siteIds.count + sites[index]]);
      if (way >= distance[user]) continue;
      distance[user] = way;
      site[user] = index;
    }
  }
  return { distance, site };
}

/** Two sites are far apart if their distances from the users differ much. */
function likeness(
  table: TableGround["table"],
  users: Int32Array,
  sites: Int32Array,
  ordinary: number,
): Ruler {
  const stride = Math.ceil(users.length / SAMPLED_USERS);
  const rows = users.filter((_, user) => user % stride === 0);
  // As parts of the greatest ordinary distance, so that their squares stay finite.
  const way = (user: number, member: number): number =>
    Math.min(table.distances[user * table.siteIds.count + sites[member]] / ordinary, 2);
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
