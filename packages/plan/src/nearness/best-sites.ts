import type { Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { Incumbents } from "../search/incumbents.js";
import type { Competitor } from "./competitor.js";
import { bestCover } from "./cover/best-cover.js";
import type { Column, ColumnSource } from "./cover/column.js";
import { RivalMixture } from "./cover/rival-mixture.js";
import { shortlist } from "./cover/shortlist.js";
import { Swaps } from "./cover/swaps.js";
import { SetStore } from "./set-store.js";
import type { SiteFields } from "./site-fields.js";
import { moveSingly, tupleOf, TupleSearch, type Tuple, type TupleBounds } from "./tuple-search.js";

const STEPS_BETWEEN_BOUNDS = 1e6;

/** One side alone: what its plans are worth, while nobody answers them. */
export interface OneSided {
  readonly side: SiteFields;
  /** If `step` is 0, these are only a guess at the value. */
  readonly columns: () => ColumnSource;
  /** The value of standing everywhere in a tuple's regions at once. */
  readonly tupleValue: (tuple: Tuple) => number;
}

/** Finds a side's best plans within a room, or else one that is enough. */
export function findBestSites(
  { side, columns, tupleValue }: OneSided,
  room: Room,
  best: Incumbents,
): void {
  const settle = (plan: Selection): void => {
    best.offer(plan, tupleValue(tupleOf(side, plan)));
  };
  const bounds: TupleBounds = { bound: tupleValue, settle };
  const isSettled = (): boolean => best.isSettled;
  if (isSettled()) return;
  if (side.space.count > 1 && best.step > 0) {
    bestCover(columns(), room, best, settle);
  } else if (side.space.count > 1) {
    const source = columns();
    const listed = shortlist(room, (member) => source.columnOf(side.alone(member)));
    const { selection } = new Swaps<Column>(room, source, []).fillUp(listed).improve(listed);
    settle(room.filledFrom(selection).completed());
  }
  // Among few members the search ends at once, and of equally good ones it keeps the first.
  if (!best.first) settle(side.hasFewMembers ? room.completed() : room.spreadOut());
  if (isSettled()) return;

  const search = new TupleSearch(side, bounds, best, room);
  best.cap(search.bound);
  moveSingly(side, bounds, best, room);
  while (!search.run(side.tools.effort.allow(STEPS_BETWEEN_BOUNDS))) best.cap(search.bound);
  best.cap(search.bound);
}

/** The same against a rival who stands still. */
export function bestAgainst(
  side: Competitor,
  rival: Float64Array,
  room: Room,
  best: Incumbents,
): void {
  let bySets: OneSided["tupleValue"] | undefined;
  const columns = (): ColumnSource => new RivalMixture(side, [{ field: rival }]);
  // Only a search by tuples makes up for the tables that sets need.
  const tupleValue = (tuple: Tuple): number =>
    tuple.every(({ members }) => members.length <= 1) && !bySets
      ? side.valueAgainst(side.unionOf(tuple), rival)
      : (bySets ??= valueBySets(side, rival))(tuple);
  findBestSites({ side, columns, tupleValue }, room, best);
}

/** Against one field, each region has one set of users, and a tuple has their union. */
function valueBySets(side: Competitor, rival: Float64Array): OneSided["tupleValue"] {
  const { sets, tools } = side;
  const store = new SetStore(sets.words, 1, side.keyCount, tools.cacheBytes);
  const union = new Int32Array(sets.words);
  return (tuple) => {
    store.keepToBudget();
    const starts = store.row(0);
    union.fill(0);
    for (const region of tuple) {
      const key = side.keyOf(region);
      if (starts[key] === 0) {
        const field = side.fieldOf(region);
        tools.effort.spend(4 * field.length);
        starts[key] = store.allot();
        sets.fill(store.words, starts[key], field, rival);
      }
      const { words } = store;
      for (let word = 0, start = starts[key]; word < union.length; word++)
        union[word] |= words[start + word];
    }
    return sets.value(union, 0);
  };
}
