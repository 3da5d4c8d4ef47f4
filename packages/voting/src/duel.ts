import { positionOf, TreeError, unitsBetween } from "@tree/graph";
import type { Point, Tree, Users } from "@tree/graph";
import { createContest, type Contest } from "./contest.js";
import { stackelberg } from "./gains.js";
import { parties, weighParties, type Parties } from "./parties.js";
import { alphaOf, outcomeAt, type Outcome, type SiteOptions } from "./score.js";

/**
 * The rules, and both sites.
 *
 * @category Judge a site
 */
export interface DuelOptions extends SiteOptions {
  /** The follower's site. */
  readonly follower: Point;
}

/**
 * One side's best move while the other stands still.
 *
 * @category Judge a site
 */
export interface Move {
  /** The demand that it would add to its market: its party and its share of the undecided. */
  readonly gain: number;
  /** Where it would go. Its own site if no move gains anything. */
  readonly to: Point;
}

/**
 * What comes of two given sites.
 *
 * @category Judge a site
 */
export interface DuelAssessment extends Outcome {
  /** Each side's best move. These are about demand, whatever the gain is. */
  readonly moves: { readonly leader: Move; readonly follower: Move };
  /** Whether neither side wins demand by moving. */
  readonly nashEquilibrium: boolean;
}

/**
 * The gain and the parties of two given sites, and what each side would win by moving. O(n).
 *
 * @throws `TreeError` if a point is not on the tree, or the two are too close for `apart`.
 * @category Judge a site
 */
export function assessDuel(tree: Tree, options: DuelOptions): DuelAssessment {
  const { leader, follower } = options;
  const contest = createContest(tree, options);
  const between = unitsBetween(tree.places, positionOf(tree, leader), positionOf(tree, follower));
  if (contest.apart && between <= contest.tolerance) {
    throw new TreeError("invalid-point", [
      `The follower is ${tree.lengthUnit.fromUnits(between)} from the leader, but `,
      { option: "apart" },
      " keeps it more than alpha away. Move it, or drop that option.",
    ]);
  }

  const split = parties(tree, options);
  const moves = {
    leader: bestMove(tree, options, "leader"),
    follower: bestMove(tree, options, "follower"),
  };
  return {
    score: gainOf(contest, split),
    leader,
    follower,
    demand: split.demand,
    alpha: alphaOf(contest),
    moves,
    nashEquilibrium: moves.leader.gain === 0 && moves.follower.gain === 0,
  };
}

function gainOf(contest: Contest, { choiceOf }: Parties): number {
  const { follower, leader } = weighParties(contest.weights, choiceOf);
  return contest.gain(follower, leader);
}

/**
 * The users as one side counts them, with that side in the follower's role: its Stackelberg gain on
 * them is its market. O(n).
 *
 * @category For algorithm authors
 */
export function asSeenBy<Graph extends Users>(side: "leader" | "follower", users: Graph): Graph {
  const { demand, followerShare } = users;
  return {
    ...users,
    demand: { unit: demand.unit, leader: demand[side], follower: demand[side] },
    followerShare: side === "leader" ? followerShare?.map((share) => 1 - share) : followerShare,
  };
}

function bestMove(tree: Tree, options: DuelOptions, mover: "leader" | "follower"): Move {
  const { alpha, apart } = options;
  const own = options[mover];
  const rival = mover === "leader" ? options.follower : options.leader;
  const contest = createContest(asSeenBy(mover, tree), { gain: stackelberg, alpha, apart });
  const now = gainOf(contest, parties(tree, { leader: rival, follower: own, alpha }));
  const best = outcomeAt(contest, rival);
  const gain = contest.difference(best.score, now);
  return { gain, to: gain > 0 && best.follower ? best.follower : own };
}
