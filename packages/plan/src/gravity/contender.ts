import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import type { Room } from "../allowed/room.js";
import type { PullKernels, Vector } from "./kernels/kernels.js";

/** One side of the search: the members that it may choose from, and their pulls. */
export class Contender {
  readonly kernels: PullKernels;
  readonly space: PlanSpace;
  /** In rising order. They may be only some of the space's. */
  readonly members: Int32Array;
  /** The pull of the sites that every plan has. */
  readonly standing: Vector;
  /** Room for this side's bounds: the pull of a branch's sites, the thresholds, and their sum. */
  readonly scratch: Readonly<Record<"taken" | "thresholds" | "expected", Vector>>;
  /** Each member's pull. */
  readonly pulls: Int32Array;
  private readonly fillers: Selection;
  private readonly own: Vector;

  /** @param pulls - Those of the members that are searched, in their order. */
  constructor(
    kernels: PullKernels,
    { space, members }: { space: PlanSpace; members: Int32Array },
    standing: Vector,
    pulls: Int32Array,
  ) {
    this.kernels = kernels;
    this.space = space;
    this.members = members;
    this.standing = standing;
    this.pulls = new Int32Array(space.size);
    members.forEach((member, item) => (this.pulls[member] = pulls[item]));
    this.fillers = Array.from(members);
    this.own = kernels.spare();
    this.scratch = {
      taken: kernels.spare(),
      thresholds: kernels.spare(),
      expected: kernels.spare(),
    };
  }

  freeIn(room: Room, among = this.members): Int32Array {
    return among.filter((member) => room.allows(member));
  }

  completed(room: Room): Selection {
    return room.completed(this.fillers);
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

  /** What each of some members would add to a plan's market. */
  gains(selection: Selection, other: Vector, members: ArrayLike<number>): Float64Array {
    const { kernels } = this;
    const gains = new Float64Array(members.length);
    kernels.cut(this.sum(this.own, selection), other, kernels.none, this.pullsOf(members), gains);
    return gains;
  }
}
