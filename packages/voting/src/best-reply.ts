import { commonAncestor, type Position } from "@tree/graph";
import { branchWeight, type Branch } from "./branch.js";
import type { Contest } from "./contest.js";
import { bestOfferBelow } from "./offer.js";
import { climbWithin, heaviestBeside } from "./scan.js";

/** A follower just beyond α, whose parties are two branches (Theorem 1.6). */
export interface Reply {
  readonly score: number;
  /** The leader's branch that the follower stands in. The leader keeps all else. */
  readonly entered: Branch;
  /** The follower's party. */
  readonly won: Branch;
  /** The distance from the leader to the top of `won`. */
  readonly toTop: number;
}

/** The follower's best α-neighbour (Theorem 1.5), if that gains more than the floor. O(n). */
export function bestReply(contest: Contest, leader: Position): Reply | undefined {
  const below = bestReplyBelow(contest, leader);
  const above = bestReplyAbove(contest, leader);
  const best = above && (!below || above.score > below.score) ? above : below;
  return best && best.score > contest.floor ? best : undefined;
}

function bestReplyBelow(contest: Contest, { place, rise }: Position): Reply | undefined {
  const { end, depth } = contest.tree.places;
  const ownDepth = depth[place] - rise;
  const offer = bestOfferBelow(contest, rise > 0 ? place : place + 1, end[place], ownDepth);
  return (
    offer && {
      score: offer.score,
      entered: { edge: offer.edge, upward: false },
      won: { edge: offer.top, upward: false },
      toTop: depth[offer.top] - ownDepth,
    }
  );
}

function bestReplyAbove(contest: Contest, { place, rise }: Position): Reply | undefined {
  const { places } = contest.tree;
  const { parent, depth } = places;
  const { leader, follower } = contest.weights;
  const ownDepth = depth[place] - rise;
  const climb = climbWithin(contest, place, 0, ownDepth - contest.tolerance);
  const pastClimb = { edge: climb.last, upward: true };
  const beside = heaviestBeside(
    contest,
    climb,
    -1,
    climb.last > 0 ? branchWeight(follower, pastClimb) : -1,
  );
  if (beside < 0 && climb.last === 0) return undefined;

  const won = beside < 0 ? pastClimb : { edge: beside, upward: false };
  return {
    score: contest.gain(branchWeight(follower, won), leader.ofSubtree[place]),
    entered: { edge: place, upward: true },
    won,
    toTop:
      beside < 0
        ? ownDepth - depth[parent[climb.last]]
        : ownDepth + depth[beside] - 2 * depth[commonAncestor(places, beside, place)],
  };
}
