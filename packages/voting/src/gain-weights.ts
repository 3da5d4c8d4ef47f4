import { TreeError, weighNodes, type SideWeights, type Users, type Weights } from "@tree/graph";
import type { GainDefinition, User } from "./gain.js";

/** The weights that a gain's parties sum. O(1) if those are the demands, else O(n). */
export function weightsFor(users: Users, gain: GainDefinition): Weights {
  const { demand } = users;
  if (gain.needsOneDemand && demand.leader !== demand.follower) {
    throw new TreeError(
      "invalid-gain",
      `The gain ${JSON.stringify(gain.name)} has no meaning with leaderDemand and followerDemand. Give each node one demand, or choose another gain, such as security.`,
    );
  }
  if (!gain.leaderWeight && !gain.followerWeight) return demand;

  const leader = weighUsers(users, gain, demand.leader, gain.leaderWeight);
  const follower = weighUsers(users, gain, demand.follower, gain.followerWeight);
  const same = leader.every((weight, node) => weight === follower[node]);
  return weighNodes(users, leader, same ? leader : follower);
}

class UserCursor implements User {
  node = 0;
  private readonly users: Users;
  private readonly side: SideWeights;

  constructor(users: Users, side: SideWeights) {
    this.users = users;
    this.side = side;
  }

  get id(): string {
    return this.users.ids.idOf(this.node);
  }

  get demand(): number {
    return this.users.demand.unit.fromUnits(this.side.ofNode[this.node]);
  }

  get followerShare(): number {
    return this.users.followerShare?.[this.node] ?? 0.5;
  }
}

function weighUsers(
  users: Users,
  gain: GainDefinition,
  side: SideWeights,
  weightOf: (user: User) => number = (user) => user.demand,
): Float64Array {
  const weights = new Float64Array(users.ids.count);
  for (const user = new UserCursor(users, side); user.node < weights.length; user.node++) {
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
