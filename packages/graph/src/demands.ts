import { amountError, isAmount, show, TreeError } from "./errors.js";
import type { NodeIds } from "./ids.js";
import type { Tree, Weights } from "./tree.js";
import { weighSides } from "./weights.js";

/**
 * The users' demands, one entry a node. Without any, each node counts 1.
 *
 * @category Build a network
 */
export interface DemandArrays {
  /** Each node's demand. */
  readonly demand?: ArrayLike<number> | undefined;
  /** Each node's worth to the leader. Give it with `followerDemand`, in place of `demand`. */
  readonly leaderDemand?: ArrayLike<number> | undefined;
  /** Each node's worth to the follower. */
  readonly followerDemand?: ArrayLike<number> | undefined;
  /** The part of each node's demand, from 0 to 1, that the follower gets while it is undecided. */
  readonly followerShare?: ArrayLike<number> | undefined;
}

/** Refuses an array that is absent or has the wrong number of entries. */
export function checkCount(values: unknown, name: string, count: number): void {
  const length = (values as ArrayLike<number> | null | undefined)?.length;
  if (length === count) return;
  const found = length === undefined ? "is not an array" : `has ${length} entries`;
  throw new TreeError("invalid-input", `\`${name}\` ${found}. Give an array of ${count} numbers.`);
}

export function weighDemands(
  tree: Pick<Tree, "ids" | "placeOf" | "places">,
  { demand, leaderDemand, followerDemand }: DemandArrays,
  spare?: Float64Array,
): Weights {
  const { count } = tree.ids;
  if (!leaderDemand && !followerDemand) {
    if (demand) checkCount(demand, "demand", count);
    const weights = demand ?? new Uint8Array(count).fill(1);
    return weighSides(tree, weights, weights, spare);
  }
  if (demand || !leaderDemand || !followerDemand) {
    throw new TreeError(
      "invalid-input",
      "The demands are of mixed kinds. Give either `demand`, or both `leaderDemand` and `followerDemand`.",
    );
  }
  checkCount(leaderDemand, "leaderDemand", count);
  checkCount(followerDemand, "followerDemand", count);
  return weighSides(tree, leaderDemand, followerDemand, spare);
}

export function copyShares(ids: NodeIds, shares: ArrayLike<number>): Float64Array {
  checkCount(shares, "followerShare", ids.count);
  for (let node = 0; node < shares.length; node++) {
    const share = shares[node];
    if (isAmount(share) && share <= 1) continue;
    const subject = `The followerShare of node ${show(ids.idOf(node))}`;
    if (!isAmount(share)) throw amountError(share, subject);
    throw new TreeError("out-of-range", `${subject} is ${share}. Give a number from 0 to 1.`);
  }
  return Float64Array.from(shares);
}
