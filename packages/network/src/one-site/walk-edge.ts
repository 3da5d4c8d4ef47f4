import { LEADER_STEP } from "@tree/distances/internal";
import { stretchesOf, weightAlong } from "./along-edge.js";
import type { IsEnough } from "./best-reply.js";
import type { SearchSpace } from "./search-space.js";
import { weightWithin } from "./fields/weight-within.js";
import type { FollowerReply, Follower } from "./follower.js";
import type { Responder } from "./responder.js";
import { siteOn, type Site } from "./site.js";

/** A leader's site, and the follower's best reply to it. */
export interface ScoredSite {
  readonly site: Site;
  readonly reply: FollowerReply;
}

/**
 * Walks a leader from a site to the end of its edge, and yields each site at which no reply is
 * enough. The caller may then lower what is enough.
 */
export function* walkEdge(
  space: SearchSpace,
  follower: Follower,
  start: Site,
  isEnough: IsEnough,
): Generator<ScoredSite> {
  for (let site = start; site.offset <= site.length;) {
    const reply = follower.replyTo(site, isEnough);
    if (!isEnough(reply.score)) yield { site, reply };
    if (site.offset === site.length) return;
    const covered = lastCovered(space, follower.responder, site, reply.site, isEnough);
    const last = lastBeaten(space, follower.responder, siteOn(site, covered), reply.site, isEnough);
    site = siteOn(site, last - (last % LEADER_STEP) + LEADER_STEP);
  }
}

/** How much farther the leader can go while a follower who stays where it is still gains enough. */
function lastBeaten(
  space: SearchSpace,
  responder: Responder,
  leader: Site,
  reply: Site | null,
  isEnough: IsEnough,
): number {
  const { offset, length } = leader;
  if (offset === length) return length;
  const { ownWeights, rivalWeights } = responder;
  const field = responder.side.at(reply);
  const notWon = weightAlong(space.leader, leader, field, responder.holdMargin, ownWeights);
  const lost = weightAlong(space.leader, leader, field, responder.winMargin, rivalWeights);
  const gap = stretchesOf(leader, notWon, lost, (missed, party) =>
    responder.gain(ownWeights.total - missed, party),
  ).find(({ last, score }) => last > offset && !isEnough(score));
  return gap ? Math.max(offset, gap.first - 1) : length;
}

/**
 * How far the leader can go on while a follower, moving along its own edge, keeps every user that it
 * now wins or holds undecided.
 */
function lastCovered(
  space: SearchSpace,
  responder: Responder,
  leader: Site,
  reply: Site | null,
  isEnough: IsEnough,
): number {
  const { side, winMargin, holdMargin, ownWeights, rivalWeights } = responder;
  const leaderField = space.leader.passing(leader);
  const followerField = side.at(reply);
  const mustHold = !isEnough(
    responder.assuredGain(weightWithin(followerField, leaderField, winMargin, ownWeights)),
  );
  const leaderAhead = space.leader.atNode(leader.to).ofUser;
  const yours = space.leader.existing.ofUser;
  const theirs = side.existing.ofUser;
  const viaFrom = reply ? side.atNode(reply.from).ofUser : theirs;
  const viaTo = reply ? side.atNode(reply.to).ofUser : theirs;
  const { offset, length } = reply ?? { offset: 0, length: 0 };

  // The follower serves each user from one of three places: an existing site, or an end of its edge.
  // For each place, this is how far from it the follower may stand: `shrinking` less the leader's
  // offset, for the leader's way through the end ahead, and `fixed` for its existing sites. The way
  // through the end behind only grows.
  const shrinking = Float64Array.of(Infinity, Infinity, Infinity);
  const fixed = shrinking.slice();
  for (let user = 0; user < theirs.length; user++) {
    const way = followerField.ofUser[user];
    const lead = way - leaderField.ofUser[user];
    const isWon = lead <= winMargin && ownWeights.ofUser[user] > 0;
    if (!isWon && !(mustHold && lead <= holdMargin && rivalWeights.ofUser[user] > 0)) continue;
    const place = way === theirs[user] ? EXISTING : way === viaFrom[user] + offset ? FROM : TO;
    const fromPlace = place === EXISTING ? way : place === FROM ? viaFrom[user] : viaTo[user];
    const slack = (isWon ? winMargin : holdMargin) - fromPlace;
    shrinking[place] = Math.min(shrinking[place], slack + leaderAhead[user] + leader.length);
    fixed[place] = Math.min(fixed[place], slack + yours[user]);
  }
  return Math.min(
    leader.length,
    shrinking[EXISTING],
    shrinking[FROM],
    shrinking[TO],
    // The two ends' allowances must together span the follower's edge.
    Math.floor((shrinking[FROM] + shrinking[TO] - length) / 2),
    shrinking[FROM] + fixed[TO] - length,
    fixed[FROM] + shrinking[TO] - length,
  );
}

const EXISTING = 0;
const FROM = 1;
const TO = 2;
