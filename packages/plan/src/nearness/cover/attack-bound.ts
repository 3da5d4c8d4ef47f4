import { indexOfGreatest, type SparseField } from "@tree/distances/internal";
import { prefers } from "@tree/voting/internal";
import { Room } from "../../allowed/room.js";
import type { BestReplies } from "../best-replies.js";
import type { Competitor } from "../competitor.js";
import type { ReplyBounds } from "../reply-bounds.js";
import { AttackedFirst } from "./attacked-first.js";
import { raiseTo, type Column } from "./column.js";
import { Multipliers } from "./multipliers.js";
import { RivalMixture } from "./rival-mixture.js";

/** The bound is left out if it must compare more pairs of sites than this, summed over their users. */
const MOST_MEETINGS = 1e8;
const STEPS_A_ROUND = 25;
const MOST_ROUNDS = 12;

/** A candidate's column, and what is left of it beside the follower's site that takes the most from it. */
interface Exposure {
  readonly safe: Column;
  readonly attacked: Column;
  readonly loss: number;
}

/**
 * Bounds the leader's plans by a follower who attacks the new sites that have the most to lose, each with
 * the site that hurts it most. Where catchments lie far apart this is nearly exact, while a mixture of
 * replies is spread too thin. It is for short lists of candidates, and a plain count of sites.
 */
export function boundByAttacks(
  { leader, follower, exclusive }: BestReplies,
  bounds: ReplyBounds,
): void {
  const { best } = bounds;
  const { space, tools } = leader;
  const isPlain = !exclusive && space.budget === Infinity && space.size === space.firstStaying;
  if (!isPlain || best.step === 0 || !leader.hasFewMembers || !follower.hasFewMembers) return;
  const source = new RivalMixture(leader, [{ field: follower.standing }]);
  const exposures = exposuresOf(leader, follower, source)?.sort((a, b) => b.loss - a.loss);
  if (!exposures) return;

  const columns = exposures.flatMap(({ attacked, safe }) => [attacked, safe]);
  const attacks = Math.min(follower.space.count, space.count);
  const knapsack = new AttackedFirst(exposures.length, attacks, space.count - attacks);
  const top = new Float64Array(source.rowCount);
  for (const column of columns) raiseTo(top, column);
  const start = top.map((amount) => Math.floor(amount / 4));
  const multipliers = new Multipliers(columns, () => knapsack, start, tools);
  for (let round = 0; round < MOST_ROUNDS && !multipliers.isSpent && !best.isSettled; round++) {
    const aim = {
      reached: best.value - source.base,
      wanted: best.threshold + best.step - source.base,
    };
    best.cap(source.base + multipliers.descend(columns, aim, STEPS_A_ROUND).bound);
    const members = knapsack.chosen.map((item) => columns[item].member);
    bounds.settle(new Room(space).filledFrom(members).completed());
  }
}

function exposuresOf(
  leader: Competitor,
  follower: Competitor,
  source: RivalMixture,
): Exposure[] | undefined {
  const { tolerance, effort } = leader.tools;
  const { ofWon, ofHeld } = leader.payoff;
  const rivals = rivalsByUser(leader, follower);
  if (!rivals) return undefined;
  const { first, members, distances } = rivals;
  const amountOf = (user: number, own: number, rival: number): number =>
    ofWon[user] * Number(prefers(own, rival, tolerance)) +
    ofHeld[user] * Number(!prefers(rival, own, tolerance));
  const present = leader.standing.map((own, user) => amountOf(user, own, follower.standing[user]));
  const losses = new Float64Array(follower.space.size);

  return Array.from(leader.space.lots, (_, member) => {
    const region = leader.alone(member);
    const near = leader.nearUsersOf(region);
    /** Calls back with each rival site that a near user has, and what the user then adds less. */
    const meet = (visit: (entry: number, rival: number, loss: number) => void): void => {
      near.users.forEach((user, entry) => {
        const own = near.distances[entry];
        const safe = amountOf(user, own, follower.standing[user]);
        effort.spent += 4 * (first[user + 1] - first[user]);
        for (let at = first[user]; at < first[user + 1]; at++)
          visit(
            entry,
            members[at],
            safe - Math.max(present[user], amountOf(user, own, distances[at])),
          );
      });
    };
    losses.fill(0);
    meet((_, rival, loss) => (losses[rival] += loss));
    const attacker = indexOfGreatest(losses);
    const left = near.distances.map((own, entry) => {
      const user = near.users[entry];
      return amountOf(user, own, follower.standing[user]) - present[user];
    });
    meet((entry, rival, loss) => (left[entry] -= rival === attacker ? loss : 0));
    const rows = near.users.filter((_, entry) => left[entry] > 0);
    const attacked = { region, member, rows, amounts: left.filter((amount) => amount > 0) };
    return { safe: source.columnOf(region), attacked, loss: losses[attacker] };
  });
}

/** For each user, from `first[user]` on, the follower's candidates that matter to it and their distances. */
function rivalsByUser(
  leader: Competitor,
  follower: Competitor,
): { first: Int32Array; members: Int32Array; distances: Float64Array } | undefined {
  const first = new Int32Array(follower.standing.length + 2);
  const nearOf = (side: Competitor, member: number): SparseField =>
    side.nearUsersOf(side.alone(member));
  let meetings = 0;
  for (let member = 0; member < follower.space.size; member++)
    for (const user of nearOf(follower, member).users) first[user + 2]++;
  for (let member = 0; member < leader.space.size && meetings <= MOST_MEETINGS; member++)
    for (const user of nearOf(leader, member).users) meetings += first[user + 2];
  if (meetings > MOST_MEETINGS) return undefined;

  for (let user = 1; user < first.length; user++) first[user] += first[user - 1];
  const members = new Int32Array(first[first.length - 1]);
  const distances = new Float64Array(members.length);
  for (let member = 0; member < follower.space.size; member++) {
    const near = nearOf(follower, member);
    near.users.forEach((user, entry) => {
      members[first[user + 1]] = member;
      distances[first[user + 1]++] = near.distances[entry];
    });
  }
  return { first, members, distances };
}
