import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { PullKernels, Vector } from "./kernels/kernels.js";

/** One side of the search: the members that it may choose from, and their pulls. */
export class Competitor {
  readonly kernels: PullKernels;
  readonly space: PlanSpace;
  /** In rising order. They may be only some of the space's. */
  readonly members: readonly number[];
  /** The pull of the sites that every plan has. */
  readonly standing: Vector;
  /** Each member's pull. */
  readonly pulls: Int32Array;
  private readonly named = new Map<string, Vector>();
  private readonly own: Vector;
  private readonly lastGains: Float64Array;

  /** @param pulls - Those of the members that are searched, in their order. */
  constructor(
    kernels: PullKernels,
    { space, members }: { space: PlanSpace; members: ArrayLike<number> },
    standing: Vector,
    pulls: ArrayLike<Vector>,
  ) {
    this.kernels = kernels;
    this.space = space;
    this.members = Array.from(members);
    this.standing = standing;
    this.pulls = new Int32Array(space.size);
    this.members.forEach((member, item) => (this.pulls[member] = pulls[item]));
    this.own = kernels.spare();
    this.lastGains = new Float64Array(members.length);
  }

  /** Room for a result. All searches of this side share those of one name, so only one may be under way. */
  scratch(name: string): Vector {
    const vector = this.named.get(name) ?? this.kernels.spare();
    this.named.set(name, vector);
    return vector;
  }

  freeIn(room: Room, among = this.members): number[] {
    return among.filter((member) => room.allows(member));
  }

  completed(room: Room): Selection {
    return room.completed(this.members);
  }

  pullsOf(members: ArrayLike<number>): number[] {
    const pulls = new Array<number>(members.length);
    for (let item = 0; item < members.length; item++) pulls[item] = this.pulls[members[item]];
    return pulls;
  }

  /** Writes the pull of all the side's sites under a plan. */
  sum(result: Vector, selection: ArrayLike<number>): Vector {
    const parts = this.pullsOf(selection);
    parts.push(this.standing);
    this.kernels.sum(result, parts);
    return result;
  }

  market(selection: ArrayLike<number>, other: Vector): number {
    return this.kernels.market(this.sum(this.own, selection), other);
  }

  /** What each of some members would add to a plan's market. The next call writes over it. */
  gains(selection: Selection, other: Vector, members: ArrayLike<number>): Float64Array {
    const { kernels, lastGains: gains } = this;
    kernels.cut(this.sum(this.own, selection), other, kernels.none, this.pullsOf(members), gains);
    return gains;
  }
}
