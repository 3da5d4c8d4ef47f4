import type { Watch } from "../../watch.js";
import type { Incumbent } from "../incumbent.js";
import type { Offer, Opposition } from "./opposition.js";
import { hopeful, raiseTo } from "./prices.js";
import { Relaxation } from "./relaxation.js";
import { Team } from "./swaps.js";

const STEPS_A_BRANCH = 40;
const BRANCH_PACE = 1;

/** The selections that have the `fixed` sites, and others only from the `free` ones. */
interface Branch {
  readonly fixed: readonly Offer[];
  readonly free: Offer[];
  readonly prices: Float64Array;
  readonly bound: number;
}

/**
 * A side's best sites under a linear gain, against one field: a maximal cover, by branch and bound on
 * Lagrangian bounds. It gives up where the offers do not fit in memory.
 */
export function bestCover(opposition: Opposition, best: Incumbent): void {
  const { count, tools, existing } = opposition.side;
  const relaxation = new Relaxation(opposition, best, (team) => {
    best.offer(team.selection, opposition.base + team.amount);
  });
  relaxation.tighten();
  if (best.isSettled || !relaxation.splitAll()) return;

  const { prices } = relaxation;
  const free = undominated(relaxation.offers, existing.length, tools.watch);
  const open: Branch[] = [{ fixed: [], free, prices: prices.ofUser.slice(), bound: Infinity }];
  for (let branch; !best.isSettled && (branch = open.pop());) {
    if (branch.bound < relaxation.wanted) continue;
    const { fixed } = branch;
    const missing = count - fixed.length;
    if (missing <= 1 || branch.free.length <= missing) {
      relaxation.consider(new Team(fixed, tools).fillUp(branch.free, count));
    } else {
      prices.restart(branch.prices, fixed, BRANCH_PACE);
      const bound = prices.descend(
        branch.free,
        missing,
        relaxation.team.amount,
        relaxation.wanted,
        STEPS_A_BRANCH,
      );
      const [worthiest, ...rest] = hopeful(branch.free, missing, bound, relaxation.wanted) as (
        Offer | undefined
      )[] as Offer[];
      if (bound >= relaxation.wanted) {
        relaxation.consider(
          new Team(fixed.concat(branch.free.slice(0, missing)), tools).improve(rest),
        );
        const inherited = { prices: prices.ofUser.slice(), bound: Math.min(bound, branch.bound) };
        const next = rest.reduce(
          (most, { worth }, place) => (place >= missing - 1 ? Math.max(most, worth) : most),
          0,
        );
        const without = Math.min(inherited.bound, bound - worthiest.worth + next);
        open.push(
          { ...inherited, fixed, free: rest.slice(), bound: without },
          { ...inherited, fixed: fixed.concat(worthiest), free: rest },
        );
      }
    }
    relaxation.capAt(open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
  }
  relaxation.capAt(open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
}

/** Drops each offer that gives no user more than another does. */
function undominated(offers: readonly Offer[], userCount: number, watch: Watch): Offer[] {
  const level = new Float64Array(userCount);
  // An offer that holds another is worth as much, and has as many users.
  let rest = offers.toSorted((a, b) => b.worth - a.worth || b.users.length - a.users.length);
  const kept: Offer[] = [];
  while (rest.length > 0) {
    watch.check();
    const [first] = rest;
    kept.push(first);
    raiseTo(level, first);
    rest = rest.filter(({ users, amounts }) =>
      users.some((user, entry) => amounts[entry] > level[user]),
    );
    for (const user of first.users) level[user] = 0;
  }
  return kept;
}
