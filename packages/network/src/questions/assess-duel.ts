import { toleranceOn } from "@tree/distances/internal";
import { TreeError, type Point, type Tree, type WeightedNetwork } from "@tree/graph";
import { asSeenBy, createScoring, stackelberg, type DuelAssessment, type Move } from "@tree/voting";
import { ReplySearch } from "../one-site/best-reply.js";
import { searchSpaceOf } from "../one-site/search-space.js";
import { gainOf, responderFor } from "../one-site/responder.js";
import { pointOf, siteOf } from "../one-site/site.js";
import { refuseSiteLimits } from "../options.js";
import type { NetworkSiteOptions } from "./assess-site.js";
import { outcomeOf, type NetworkOutcome } from "./outcome.js";

/**
 * The rules, and both new sites.
 *
 * @category Judge a site
 */
export interface NetworkDuelOptions extends NetworkSiteOptions {
  /** The follower's new site. */
  readonly follower: Point;
}

/**
 * What comes of two given sites. A side's move is that of its new site: the existing ones stay.
 *
 * @category Judge a site
 */
export interface NetworkDuelAssessment
  extends NetworkOutcome, Pick<DuelAssessment, "moves" | "nashEquilibrium"> {
  /** Is there if the search was stopped. The moves are then real, but there may be better ones. */
  readonly movesProven?: false;
}

/**
 * The gain and the parties of two given sites, and what each side would win by moving. It costs about
 * twice as much as `scoreNetworkSite`.
 *
 * @throws `TreeError` if a point is not on the network, or an option is unusable.
 * @category Judge a site
 */
export function assessNetworkDuel(
  graph: Tree | WeightedNetwork,
  options: NetworkDuelOptions,
): NetworkDuelAssessment {
  const { leader, follower, alpha } = options;
  refuseSiteLimits(options);
  if (options.reply === false) {
    throw new TreeError("invalid-option", [
      "With ",
      { option: "reply", value: false },
      " the rival adds no site, but ",
      { option: "follower" },
      " gives it one. Drop one of the two.",
    ]);
  }
  const space = searchSpaceOf(graph, options);
  const { network } = space;
  const tolerance = toleranceOn(network, alpha);
  const sites = { leader: siteOf(network, leader), follower: siteOf(network, follower) };
  const fields = {
    leader: space.leader.at(sites.leader),
    follower: space.follower.at(sites.follower),
  };

  const proofs: boolean[] = [];
  const bestMove = (mover: "leader" | "follower"): Move => {
    const market = createScoring(asSeenBy(mover, network), stackelberg);
    const responder = responderFor(space, space[mover], market, tolerance);
    const rival = mover === "leader" ? fields.follower : fields.leader;
    const now = { site: sites[mover], score: gainOf(responder, fields[mover], rival) };
    const search = new ReplySearch(responder, space.followerRegions, rival, now);
    proofs.push(search.proves());
    const { best } = search;
    const gain = market.difference(best.score, now.score);
    return { gain, to: gain > 0 ? pointOf(network, best.site) : options[mover] };
  };
  const moves = { leader: bestMove("leader"), follower: bestMove("follower") };
  const responder = responderFor(space, space.follower, space.scoring, tolerance);
  const reply = { site: sites.follower, score: gainOf(responder, fields.follower, fields.leader) };
  return {
    ...outcomeOf(space, { site: sites.leader, reply }, alpha),
    leader,
    follower,
    moves,
    nashEquilibrium: moves.leader.gain === 0 && moves.follower.gain === 0,
    ...(proofs.includes(false) && { movesProven: false }),
  };
}
