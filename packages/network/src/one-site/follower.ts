import { bestOnEdge, type Reply } from "./best-on-edge.js";
import { ReplySearch, type IsEnough } from "./best-reply.js";
import type { Board } from "./board.js";
import { guessWeightWithin, weightWithin } from "./fields/weight-within.js";
import type { AnyField } from "./kernels/kernels.js";
import { gainOf, playerFor, rivalParty, type Player } from "./player.js";
import { isSameSite, type Site } from "./site.js";

/** What the follower does about a leader. It has no site where it may not reply. */
export interface Answer {
  readonly site: Site | null;
  readonly score: number;
  /** Is there if the time ran out before the reply was proven the best. */
  readonly isGuess?: true;
}

const POOL_SIZE = 48;
/** How many of the pool are scored in full, after a guess at all. */
const SHORTLIST_SIZE = 2;

/** The follower under one gain and one α. It remembers its recent replies, which often serve again. */
export class Follower {
  readonly player: Player;
  /** No leader scores less than this. */
  readonly floor: number;
  private readonly board: Board;
  private readonly mayReply: boolean;
  /** A follower who shares the leader's new site leaves it at most the party that it has now. */
  private readonly mostLeft: number;
  /** The one that served last comes first. */
  private pool: Site[] = [];

  constructor(board: Board, tolerance: number, scoring = board.scoring) {
    const player = playerFor(board, board.follower, scoring, tolerance);
    this.board = board;
    this.player = player;
    this.mayReply = board.model.reply !== false;
    this.mostLeft = this.mayReply
      ? rivalParty(player, board.follower.existing, board.leader.existing)
      : player.rivalWeights.total;
    this.floor = player.gain(0, this.mostLeft);
  }

  /** The best reply to the first leader. Without it there is no result, so it gets the watch's grace. */
  firstAnswer(leader: Site): Answer {
    const { board, player } = this;
    const rival = board.leader.passing(leader);
    if (!this.mayReply) return { site: null, score: this.gainAt(null, rival) };
    const known = bestOnEdge(player, leader, rival);
    const beside = { site: leader, score: gainOf(player, player.side.passing(leader), rival) };
    const start = known.score > beside.score ? known : beside;
    const search = new ReplySearch(player, board.followerRegions, rival, start);
    const isProven = search.proves();
    this.remember(search.best.site);
    return isProven ? search.best : { ...search.best, isGuess: true };
  }

  /** The best reply to a leader, or else one that is enough. */
  answer(leader: Site, isEnough: IsEnough): Answer {
    const { board, player } = this;
    board.watch.check();
    const rival = board.leader.passing(leader);
    if (!this.mayReply) return { site: null, score: this.gainAt(null, rival) };

    // From the cheap to the dear: the leader's own site, the pool, one edge, and then all edges.
    let best: Reply = { site: leader, score: gainOf(player, player.side.passing(leader), rival) };
    best = this.bestInPool(rival, best, isEnough);
    if (!isEnough(best.score)) {
      const moved = bestOnEdge(player, best.site, rival);
      if (moved.score > best.score) best = moved;
    }
    best = new ReplySearch(player, board.followerRegions, rival, best).finish(isEnough);
    this.remember(best.site);
    return best;
  }

  /** A score that no leader within the sources of a field stays below. It needs an earlier answer. */
  lowerBound(rival: AnyField, isEnough: IsEnough): number {
    this.board.watch.check();
    if (!this.mayReply) return this.gainAt(null, rival);
    const shared = this.gainBySharing(rival);
    if (isEnough(shared)) return shared;
    const best = this.bestInPool(rival, { site: this.pool[0], score: -Infinity }, isEnough);
    if (isEnough(best.score)) this.remember(best.site);
    return Math.max(shared, best.score);
  }

  /** What it gains at least on the leader's own site, where its existing sites still win their users. */
  private gainBySharing(rival: AnyField): number {
    const { side, winMargin, ownWeights, gain } = this.player;
    if (!this.board.model.theirs?.length) return this.floor;
    return gain(weightWithin(side.existing, rival, winMargin, ownWeights), this.mostLeft);
  }

  gainAgainst(leader: Site, reply: Site | null): number {
    return this.gainAt(reply, this.board.leader.passing(leader));
  }

  private gainAt(site: Site | null, rival: AnyField, weigh = weightWithin): number {
    return gainOf(this.player, this.player.side.at(site), rival, weigh);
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
