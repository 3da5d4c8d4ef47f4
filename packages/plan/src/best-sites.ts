import type { Competitor, Selection } from "./competitor.js";
import { bestCover } from "./cover/best-cover.js";
import { Opposition, type Offer } from "./cover/opposition.js";
import { shortlist } from "./cover/shortlist.js";
import { teamOf } from "./cover/swaps.js";
import type { Incumbent } from "./incumbent.js";
import { SetStore } from "./set-store.js";
import { moveSingly, TupleSearch, type Judge, type Tuple } from "./tuple-search.js";

const STEPS_BETWEEN_BOUNDS = 1e6;

/** Finds a side's best sites against a rival who stands still, or else sites that are enough. */
export function findBestSites(side: Competitor, rival: Float64Array, best: Incumbent): void {
  const offer = (selection: Selection): void => {
    best.offer(selection, side.valueOf(side.fieldWith(selection), rival));
  };
  if (side.count > 1 && side.stakes.step > 0) {
    bestCover(new Opposition(side, [rival]), best);
  } else if (side.count > 1) {
    // The sum of the users won and held is a fair guess at any other gain.
    const opposition = new Opposition(side, [rival]);
    const offers = shortlist(side, (region) => opposition.offerOf(region));
    offer(teamOf<Offer>(side, []).fillUp(offers, side.count).improve(offers).selection);
  }
  if (best.selection.length === 0) offer([0]);
  if (best.isSettled) return;

  const judge = fixedRival(side, rival, best);
  best.cap(judge.bound([side.regions.all[0]]));
  moveSingly(side, judge, best);
  const search = new TupleSearch(side, judge, best);
  while (!search.run(side.tools.effort.allow(STEPS_BETWEEN_BOUNDS))) best.cap(search.bound);
  best.cap(search.bound);
}

/** Against one field, each region has one set of users, and a tuple has their union. */
function fixedRival(side: Competitor, rival: Float64Array, best: Incumbent): Judge {
  const { sets } = side;
  const store = new SetStore(sets.words, 1, side.keyCount, side.tools.budget);
  const union = new Int32Array(sets.words);
  const bound = (tuple: Tuple): number => {
    store.keepToBudget();
    const starts = store.row(0);
    union.fill(0);
    for (const region of tuple) {
      const key = side.keyOf(region);
      if (starts[key] === 0) {
        starts[key] = store.allot();
        sets.fill(store.words, starts[key], side.fieldOf(region), rival);
      }
      const { words } = store;
      for (let word = 0, start = starts[key]; word < union.length; word++)
        union[word] |= words[start + word];
    }
    return sets.value(union, 0);
  };
  return {
    bound,
    settle(selection) {
      best.offer(selection, bound(selection.map((member) => side.alone(member))));
    },
  };
}
