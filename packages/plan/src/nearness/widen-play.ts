import type { Selection } from "../allowed/plan-space.js";
import { Incumbents } from "../search/incumbents.js";
import type { BestReplies } from "./best-replies.js";
import { isSingle } from "./cover/column.js";
import { RivalMixture } from "./cover/rival-mixture.js";
import { RootBound } from "./cover/root-bound.js";
import type { FictitiousPlay } from "./fictitious-play.js";

const PROMISING_SITES = 150;
/** The follower's sites are judged against so many of the latest plans, in so many rounds. */
const JUDGING_PLANS = 64;
const JUDGING_ROUNDS = 12;

/**
 * Column generation. Where the play knows only a sample of a side's sites, it starts again with those of
 * the greatest Lagrangian worth against the other side's mixture. Tells whether it had such a sample.
 */
export function widenPlay(
  play: FictitiousPlay,
  replies: BestReplies,
  ofLeader: RootBound,
): boolean {
  const { leader, follower } = replies;
  if (leader.hasFewMembers && follower.hasFewMembers) return false;
  play.restart();
  play.suggest(promising(ofLeader), []);
  if (follower.hasFewMembers) return true;
  const plans = new RivalMixture(follower, play.plans.slice(-JUDGING_PLANS));
  const ofFollower = new RootBound(
    plans,
    replies.roomAgainst([]),
    new Incumbents(),
    () => undefined,
  );
  ofFollower.tighten(JUDGING_ROUNDS);
  play.suggest([], promising(ofFollower));
  return true;
}

function promising({ columns, favourite }: RootBound): Selection {
  const worthiest = columns.filter(isSingle).slice(0, PROMISING_SITES);
  return Array.from(new Set(favourite.selection.concat(worthiest.map(({ member }) => member))));
}
