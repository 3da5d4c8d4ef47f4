import { LEADER_STEP } from "@tree/distances/internal";
import { bestOnEdge } from "./best-on-edge.js";
import { neverEnough } from "./best-reply.js";
import type { SearchSpace } from "./search-space.js";
import type { Follower } from "./follower.js";
import { EdgeSearch } from "./edge-search.js";
import { leaderAsResponder } from "./responder.js";
import { nodeUnder, roundedUp, siteAtNode, siteOn, type Site } from "./site.js";
import { walkEdge, type ScoredSite } from "./walk-edge.js";

/** The best site so far, and a score that no site is below. */
export interface Optimum {
  readonly best: ScoredSite;
  readonly bound: number;
}

export function scoreFirst(follower: Follower, site: Site): ScoredSite {
  return { site, reply: follower.firstReply(site) };
}

/** The node nearest to the centre on which the leader may build. */
export function centralSite({ leaderRegions: regions, users: { fromCentre } }: SearchSpace): Site {
  const central = regions
    .nodesOf(regions.all[0])
    .reduce((best, node) =>
      (fromCentre[node] - fromCentre[best] || node - best) < 0 ? node : best,
    );
  return siteAtNode(central);
}

/** Improves on a first site until the optimum is proven or the search is stopped. */
export function findOptimum(
  space: SearchSpace,
  follower: Follower,
  first: ScoredSite,
  report: (optimum: Optimum) => void,
): Optimum {
  if (first.reply.isGuess) return { best: first, bound: follower.floor };
  const { watch } = space;
  const search = new EdgeSearch(space, follower);
  const unopposed =
    space.model.reply === false && leaderAsResponder(space, follower.responder.holdMargin);
  let best = first;
  const isEnough = (score: number): boolean => score >= best.reply.score;
  const soFar = (): Optimum => ({ best, bound: Math.min(search.bound, best.reply.score) });
  const offer = (scored: ScoredSite): void => {
    if (isEnough(scored.reply.score)) return;
    best = scored;
    watch.noteNews();
  };

  const work = (): void => {
    for (const edge of search.edges(() => isEnough)) {
      if (unopposed) {
        // With no reply to fear, one sweep finds the best site of an edge.
        const { site } = bestOnEdge(unopposed, edge, space.follower.existing);
        offer({ site, reply: follower.replyTo(site, neverEnough) });
        continue;
      }
      // If scores fall toward the far end, knowing its score spares a full reply at every step.
      const site = siteOn(edge, edge.length);
      if (edge.length > 0) offer({ site, reply: follower.replyTo(site, isEnough) });
      for (const scored of walkEdge(space, follower, siteOn(edge, 0), isEnough)) offer(scored);
    }
    best = roundest(follower, best);
  };
  watch.completes(work, () => {
    report(soFar());
  });
  return soFar();
}

/** A walk stops at the very start of a good stretch. This looks for a node or a rounder offset in it. */
function roundest(follower: Follower, best: ScoredSite): ScoredSite {
  const { offset, length } = best.site;
  if (nodeUnder(best.site) >= 0) return best;
  const isWorse = (score: number): boolean => score > best.reply.score;
  for (const rounder of new Set(
    roundedUp(offset, follower.responder.lengthUnit).map((up) => Math.min(up, length)),
  )) {
    if (rounder === offset) break;
    if (rounder % LEADER_STEP !== 0) continue;
    const site = siteOn(best.site, rounder);
    const reply = follower.replyTo(site, isWorse);
    if (!isWorse(reply.score)) return { site, reply };
  }
  return best;
}
