import type { Region } from "@tree/distances/internal";
import type { Competitor } from "../competitor.js";
import type { Incumbent } from "../incumbent.js";
import type { Offer, Opposition } from "./opposition.js";
import { hopeful, Prices } from "./prices.js";
import { reduced, undominated, type Cover } from "./reduce.js";
import { Relaxation } from "./relaxation.js";
import { Team, teamOf } from "./swaps.js";

const STEPS_A_BRANCH = 25;

/** The selections that have the `fixed` and the `taken` sites, and others only from the cover's offers. */
interface Branch extends Cover {
  readonly fixed: readonly Region[];
  /** What the fixed sites add. The cover holds only what is left beyond that. */
  readonly added: number;
  readonly taken: readonly Offer[];
  readonly bound: number;
}

/**
 * A side's best sites under a linear gain, against one field: a maximal cover, by branch and bound on
 * Lagrangian bounds. It gives up where the offers do not fit in memory.
 */
export function bestCover(opposition: Opposition, best: Incumbent): void {
  const { side, base } = opposition;
  const relaxation = new Relaxation(opposition, best, (team) => {
    best.offer(team.selection, base + team.amount);
  });
  relaxation.tighten();
  if (best.isSettled || !relaxation.splitAll()) return;

  const prices = relaxation.prices.ofUser;
  const offers = undominated(relaxation.offers, prices.length, side.tools.effort);
  const offerOf = new Map(offers.map((offer) => [offer.region, offer]));
  const onBetter = (sites: readonly Region[]): void => {
    relaxation.consider(
      teamOf(
        side,
        sites.flatMap((site) => offerOf.get(site) ?? []),
      ).improve(offers),
    );
  };
  const open: Branch[] = [{ offers, prices, fixed: [], added: 0, taken: [], bound: Infinity }];
  const next = (): Branch | undefined => (best.isSettled ? undefined : open.pop());
  for (let branch = next(); branch; branch = next()) {
    if (branch.bound >= relaxation.wanted)
      open.push(...childrenOf(branch, side, relaxation, onBetter));
    relaxation.capAt(open.reduce((most, { bound }) => Math.max(most, bound), -Infinity));
  }
}

function childrenOf(
  branch: Branch,
  { count, tools: { effort } }: Competitor,
  relaxation: Relaxation,
  onBetter: (sites: readonly Region[]) => void,
): Branch[] {
  const cover = reduced(branch, branch.taken);
  const fixed = branch.fixed.concat(branch.taken.map(({ region }) => region));
  const added = branch.added + cover.added;
  const missing = count - fixed.length;
  const userCount = cover.prices.length;
  const tryOut = (team: Team): void => {
    if (added + team.amount >= relaxation.wanted)
      onBetter(fixed.concat(team.offers.map(({ region }) => region)));
  };
  if (missing <= 1 || cover.offers.length <= missing) {
    tryOut(new Team<Offer>([], userCount, effort).fillUp(cover.offers, missing));
    return [];
  }

  const prices = new Prices(cover.offers, userCount, effort, cover.prices);
  const target = relaxation.team.amount - added;
  const bound =
    added +
    prices.descend(cover.offers, missing, target, relaxation.wanted - added, STEPS_A_BRANCH);
  if (bound < relaxation.wanted) return [];
  const favourites = cover.offers.toSorted((a, b) => b.picks - a.picks).slice(0, missing);
  tryOut(new Team(favourites, userCount, effort).improve(cover.offers));

  const { wanted } = relaxation;
  const offers = undominated(hopeful(cover.offers, missing, bound, wanted), userCount, effort);
  if (offers.length === 0) return [];
  // Without one of these, the bound is too low.
  const runnerUp = offers.at(missing)?.worth ?? 0;
  const sure = offers.slice(0, missing).filter(({ worth }) => bound - worth + runnerUp < wanted);
  const rest = offers.slice(sure.length);
  const child = { prices: prices.ofUser, fixed, added, bound: Math.min(bound, branch.bound) };
  if (sure.length === missing || rest.length === 0)
    return [{ ...child, taken: sure, offers: rest }];

  const most = favourites[0].picks;
  const doubt = ({ picks, worth }: Offer): number => (Math.min(picks, most - picks) + 0.5) * worth;
  const split = rest.reduce((one, other) => (doubt(other) > doubt(one) ? other : one));
  const others = rest.filter((offer) => offer !== split);
  return [
    { ...child, taken: sure, offers: others },
    { ...child, taken: sure.concat(split), offers: others },
  ];
}
