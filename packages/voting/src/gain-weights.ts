import { TreeError, weighNodes, type SideWeights, type Tree, type Weights } from "@tree/graph";
import type { GainDefinition, User } from "./gain.js";

/** The weights that a gain's parties sum. O(1) if those are the demands, else O(n). */
export function weightsFor(tree: Tree, gain: GainDefinition): Weights {
  const { demand } = tree;
  if (gain.needsOneDemand && demand.leader !== demand.follower) {
    throw new TreeError(
      "invalid-gain",
      `The gain ${JSON.stringify(gain.name)} has no meaning with leaderDemand and followerDemand. Give each node one demand, or choose another gain, such as security.`,
    );
  }
  if (!gain.leaderWeight && !gain.followerWeight) return demand;

  const leader = weighUsers(tree, gain, demand.leader, gain.leaderWeight);
  const follower = weighUsers(tree, gain, demand.follower, gain.followerWeight);
  const same = leader.every((weight, node) => weight === follower[node]);
  return weighNodes(tree, leader, same ? leader : follower);
}

class UserCursor implements User {
  node = 0;
  private readonly tree: Tree;
  private readonly side: SideWeights;

  constructor(tree: Tree, side: SideWeights) {
    this.tree = tree;
    this.side = side;
  }

  get id(): string {
    return this.tree.ids.idOf(this.node);
  }

  get demand(): number {
    return this.tree.demand.unit.fromUnits(this.side.ofNode[this.node]);
  }

  get followerShare(): number {
    return this.tree.followerShare?.[this.node] ?? 0.5;
  }
}

function weighUsers(
  tree: Tree,
  gain: GainDefinition,
  side: SideWeights,
  weightOf: (user: User) => number = (user) => user.demand,
): Float64Array {
  const weights = new Float64Array(tree.ids.count);
  for (const user = new UserCursor(tree, side); user.node < weights.length; user.node++) {
    const weight = weightOf(user);
    if (!Number.isFinite(weight) || weight < 0) {
      throw new TreeError(
        "invalid-gain",
        `The gain ${JSON.stringify(gain.name)} gives node ${JSON.stringify(user.id)} the weight ${weight}. Make it return a finite number, 0 or more.`,
      );
    }
    weights[user.node] = weight;
  }
  return weights;
}
