import { bestOnEdge, type Reply } from "./best-on-edge.js";
import { ReplySearch, type IsEnough } from "./best-reply.js";
import type { SearchSpace } from "./search-space.js";
import { guessWeightWithin, weightWithin } from "./fields/weight-within.js";
import type { AnyField } from "./kernels/kernels.js";
import { gainOf, responderFor, rivalParty, type Responder } from "./responder.js";
import { isSameSite, type Site } from "./site.js";

/** What the follower does about a leader. It has no site where it may not reply. */
export interface FollowerReply {
  readonly site: Site | null;
  readonly score: number;
  /** Is there if the time ran out before the reply was proven the best. */
  readonly isGuess?: true;
}

const POOL_SIZE = 48;
/** All recent replies get an estimate of their score, and this many of the best an exact one. */
const SHORTLIST_SIZE = 2;

/** The follower under one gain and one α. It remembers its recent replies, which often serve again. */
export class Follower {
  readonly responder: Responder;
  /** No leader scores less than this. */
  readonly floor: number;
  private readonly space: SearchSpace;
  private readonly mayReply: boolean;
  /** The greatest party that the leader can keep: a follower on its new site leaves it only today's. */
  private readonly mostLeft: number;
  /** Its recent replies, the one that was of use last first. */
  private pool: Site[] = [];

  constructor(space: SearchSpace, tolerance: number, scoring = space.scoring) {
    const responder = responderFor(space, space.follower, scoring, tolerance);
    this.space = space;
    this.responder = responder;
    this.mayReply = space.model.reply !== false;
    this.mostLeft = this.mayReply
      ? rivalParty(responder, space.follower.existing, space.leader.existing)
      : responder.rivalWeights.total;
    this.floor = responder.gain(0, this.mostLeft);
  }

  /** The best reply to the first leader. There is no result without it, so it may overrun the time limit a little. */
  firstReply(leader: Site): FollowerReply {
    const { space, responder } = this;
    const rival = space.leader.passing(leader);
    if (!this.mayReply) return { site: null, score: this.gainAt(null, rival) };
    const known = bestOnEdge(responder, leader, rival);
    const beside = {
      site: leader,
      score: gainOf(responder, responder.side.passing(leader), rival),
    };
    const start = known.score > beside.score ? known : beside;
    const search = new ReplySearch(responder, space.followerRegions, rival, start);
    const isProven = search.proves();
    this.remember(search.best.site);
    return isProven ? search.best : { ...search.best, isGuess: true };
  }

  /** The best reply to a leader, or else the first that scores enough to rule the leader out. */
  replyTo(leader: Site, isEnough: IsEnough): FollowerReply {
    const { space, responder } = this;
    space.watch.check();
    const rival = space.leader.passing(leader);
    if (!this.mayReply) return { site: null, score: this.gainAt(null, rival) };

    // The cheapest tries come first: the leader's own site, recent replies, one edge, and then all edges.
    let best: Reply = {
      site: leader,
      score: gainOf(responder, responder.side.passing(leader), rival),
    };
    best = this.bestInPool(rival, best, isEnough);
    if (!isEnough(best.score)) {
      const moved = bestOnEdge(responder, best.site, rival);
      if (moved.score > best.score) best = moved;
    }
    best = new ReplySearch(responder, space.followerRegions, rival, best).finish(isEnough);
    this.remember(best.site);
    return best;
  }

  /** A lower bound on the scores of all leaders in a region, from its field. It needs an earlier reply. */
  lowerBound(rival: AnyField, isEnough: IsEnough): number {
    this.space.watch.check();
    if (!this.mayReply) return this.gainAt(null, rival);
    const shared = this.gainBySharing(rival);
    if (isEnough(shared)) return shared;
    const best = this.bestInPool(rival, { site: this.pool[0], score: -Infinity }, isEnough);
    if (isEnough(best.score)) this.remember(best.site);
    return Math.max(shared, best.score);
  }

  /** What it gains at least on the leader's own site, where its existing sites still win their users. */
  private gainBySharing(rival: AnyField): number {
    const { side, winMargin, ownWeights, gain } = this.responder;
    if (!this.space.model.theirs?.length) return this.floor;
    return gain(weightWithin(side.existing, rival, winMargin, ownWeights), this.mostLeft);
  }

  gainAgainst(leader: Site, reply: Site | null): number {
    return this.gainAt(reply, this.space.leader.passing(leader));
  }

  private gainAt(site: Site | null, rival: AnyField, weigh = weightWithin): number {
    return gainOf(this.responder, this.responder.side.at(site), rival, weigh);
  }

  private bestInPool(rival: AnyField, known: Reply, isEnough: IsEnough): Reply {
    if (isEnough(known.score)) return known;
    const shortlist = this.pool
      .map((site) => ({ site, guess: this.gainAt(site, rival, guessWeightWithin) }))
      .sort((a, b) => b.guess - a.guess)
      .slice(0, SHORTLIST_SIZE);
    let best = known;
    for (const { site } of shortlist) {
      const score = this.gainAt(site, rival);
      if (score > best.score) best = { site, score };
      if (isEnough(score)) break;
    }
    return best;
  }

  private remember(site: Site): void {
    const others = this.pool.filter((other) => !isSameSite(other, site));
    this.pool = [site].concat(others).slice(0, POOL_SIZE);
  }
}
