import { bestOnEdge, type Reply } from "./best-on-edge.js";
import { bestReply, type IsEnough } from "./best-reply.js";
import type { Board } from "./board.js";
import type { Field } from "./field.js";
import { gainOf, playerFor, rivalParty, type Player } from "./player.js";
import type { Site } from "./site.js";

/** What the follower does about a leader. It has no site where it may not reply. */
export interface Answer {
  readonly site: Site | null;
  readonly score: number;
}

const POOL_SIZE = 32;

/** The follower under one gain and one α. It remembers its recent replies, which often serve again. */
export class Follower {
  readonly player: Player;
  /** No leader scores less than this. */
  readonly floor: number;
  private readonly board: Board;
  private readonly mayReply: boolean;
  /** The one that served last comes first. */
  private pool: Site[] = [];

  constructor(board: Board, tolerance: number, scoring = board.scoring) {
    const player = playerFor(board, board.follower, scoring, tolerance);
    this.board = board;
    this.player = player;
    this.mayReply = board.model.reply !== false;
    // A follower who shares the leader's new site leaves it at most the party that it has now.
    const mostLeft = this.mayReply
      ? rivalParty(player, board.follower.existing, board.leader.existing)
      : player.rivalWeights.total;
    this.floor = player.gain(0, mostLeft);
  }

  /** The best reply to a leader, or else one that is enough. */
  answer(leader: Site, isEnough: IsEnough): Answer {
    const { board, player } = this;
    const rival = board.leader.passing(leader);
    if (!this.mayReply) return { site: null, score: this.gainAt(null, rival) };
    const known = this.quickReply(rival, isEnough, {
      site: leader,
      score: gainOf(player, player.side.passing(leader), rival),
    });
    const best = bestReply(player, board.followerRegions, rival, known, isEnough);
    this.remember(best.site);
    return best;
  }

  /** A score that no leader within the sources of a field stays below. */
  lowerBound(rival: Field, isEnough: IsEnough): number {
    if (!this.mayReply) return this.gainAt(null, rival);
    const [site] = this.pool;
    const best = this.quickReply(rival, isEnough, { site, score: this.gainAt(site, rival) });
    if (isEnough(best.score)) this.remember(best.site);
    return Math.max(this.floor, best.score);
  }

  private gainAt(site: Site | null, rival: Field): number {
    return gainOf(this.player, this.player.side.at(site), rival);
  }

  /** Tries the recent replies, and then the whole edge of the best. */
  private quickReply(rival: Field, isEnough: IsEnough, known: Reply): Reply {
    let best = known;
    for (const site of this.pool) {
      if (isEnough(best.score)) return best;
      const score = this.gainAt(site, rival);
      if (score > best.score) best = { site, score };
    }
    if (isEnough(best.score)) return best;
    const moved = bestOnEdge(this.player, best.site, rival);
    return moved.score > best.score ? moved : best;
  }

  private remember(site: Site): void {
    this.pool = [site].concat(this.pool.filter((other) => other !== site)).slice(0, POOL_SIZE);
  }
}
