/**
 * Gives a barrier a joint for each street that ends at it. The first is its own number and keeps
 * its id. The others follow all nodes' numbers, and get ~2, ~3 and so on after the id.
 */
export class BarrierSides {
  /** How many barriers have several sides. */
  parting = 0;
  /** The ids of the joints that were added. */
  readonly addedIds: string[] = [];
  /** For each barrier, the joint on the side of each neighbour. */
  private readonly sides = new Map<number, Map<number, number>>();
  private readonly ids: Float64Array;

  constructor(ids: Float64Array) {
    this.ids = ids;
  }

  toward(barrier: number, neighbour: number): number {
    const { ids, addedIds } = this;
    const joints = this.sides.get(barrier) ?? new Map([[neighbour, barrier]]);
    this.sides.set(barrier, joints);
    let joint = joints.get(neighbour);
    if (joint === undefined) {
      joint = ids.length + addedIds.push(`${ids[barrier]}~${joints.size + 1}`) - 1;
      if (joints.set(neighbour, joint).size === 2) this.parting++;
    }
    return joint;
  }
}
